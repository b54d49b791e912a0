class A:
    def __init__(self, n=2):
        self.b = bytearray(n) + b'\x01'
        for c in (0xAE, 0xAF if n else 0):
            self.command(c)  # x
        i2c.writeto(0x3C, [0x40] + self.b[0:2] * 2)
a = A()
while True:
    time.sleep(0.1)
