"""Checks RPi.GPIO's inputs. The button on GPIO 17 is pressed again and again from outside."""

import os
import queue
import time

from RPi import GPIO


def hold(line: int) -> None:
    with open(os.environ["OLEDEMU_BUTTONS"], "a") as buttons:
        print(line, 0, 10**15, file=buttons)


GPIO.setmode(GPIO.BOARD)
GPIO.setup(24, GPIO.OUT)  # GPIO 8, which the kernel holds
GPIO.setup([11, 13, 15], GPIO.IN, GPIO.PUD_UP)  # GPIO 17, 27 and 22
GPIO.setup(16, GPIO.IN, GPIO.PUD_DOWN)  # GPIO 23

assert GPIO.wait_for_edge(11, GPIO.RISING) == 11
assert GPIO.wait_for_edge(13, GPIO.BOTH, timeout=10) is None
assert (GPIO.input(13), GPIO.input(16)) == (1, 0)

calls: "queue.Queue[tuple[str, int]]" = queue.Queue()
GPIO.add_event_detect(13, GPIO.RISING)
GPIO.remove_event_detect(13)
GPIO.add_event_detect(13, GPIO.FALLING, callback=lambda channel: calls.put(("first", channel)))
GPIO.add_event_callback(13, lambda channel: calls.put(("second", channel)))
hold(27)
assert [calls.get(), calls.get()] == [("first", 13), ("second", 13)]

GPIO.add_event_detect(16, GPIO.RISING)
assert not GPIO.event_detected(16)
hold(23)
while not GPIO.event_detected(16):
    time.sleep(0.01)
assert not GPIO.event_detected(16)
assert (GPIO.input(13), GPIO.input(16)) == (0, 1)

GPIO.add_event_detect(11, GPIO.BOTH, bouncetime=1_000_000)
while not GPIO.event_detected(11):
    time.sleep(0.01)
assert GPIO.wait_for_edge(11, GPIO.BOTH, timeout=300) is None

print("passed")
GPIO.output(15, 1)
