package dev.oledemu.capture.format.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The calls of well-known libraries, by the meaning of each argument. */
final class Libraries {
  /**
   * A signature has a letter for each argument, and ignores those after it: {@code a} and {@code A}
   * an I2C address of 7 and 8 bits, {@code b} a byte or a Python sequence, {@code p} a pointer and
   * {@code n} its length, {@code m} the length of a register's address, {@code c} an SMBus block
   * with its count, and {@code _} anything else. A leading {@code @} is an address that was given
   * when the device was opened.
   */
  private static final Map<String, String> I2C_WRITES =
      table(
          """
          HAL_I2C_Mem_Write=_Abmpn HAL_I2C_Mem_Write_DMA=_Abmpn HAL_I2C_Mem_Write_IT=_Abmpn
          HAL_I2C_Master_Transmit=_Apn HAL_I2C_Master_Transmit_DMA=_Apn HAL_I2C_Master_Transmit_IT=_Apn
          i2c_write_blocking=_apn i2c_write_timeout_us=_apn i2c_master_write_to_device=_apn
          i2c_master_transmit=@_pn i2c_master_send=@_pn i2c_write_dt=@_pn nrf_drv_twi_tx=_apn
          i2c_smbus_write_byte_data=@_bb i2c_smbus_write_i2c_block_data=@_bnp wiringPiI2CWriteReg8=@_bb
          writeto=ab writevto=ab writeto_mem=abb write_byte_data=abb write_i2c_block_data=abb
          write_block_data=abc write8=@bb writeList=@bb
          """);

  /** Bytes for the open transfer, or for SPI. */
  private static final Map<String, String> RAW_WRITES =
      table(
          """
          i2c_master_write_byte=_b i2c_master_write=_pn I2C_SendData=_b I2C_Send7bitAddress=_b
          LL_I2C_TransmitData8=_b HAL_SPI_Transmit=_pn HAL_SPI_Transmit_DMA=_pn SPI_SendData=_b
          SPI_I2S_SendData=_b SPI_SendData8=_b LL_SPI_TransmitData8=_b spi_write_blocking=_pn
          shiftOut=___b
          """);

  private static final Map<String, String> COMMANDS =
      table(
          """
          U8X8_C=b U8X8_A=b U8X8_CA=bb U8X8_CAA=bbb U8X8_CAAA=bbbb U8X8_CAAAA=bbbbb U8X8_A4=bbbb
          u8x8_cad_SendCmd=_b u8x8_cad_SendArg=_b esp_lcd_panel_io_tx_param=_bpn
          """);
  private static final Map<String, String> DATA = table("U8X8_D1=b u8x8_cad_SendData=_np");
  private static final Set<String> SILENT =
      Vocabulary.words("U8X8_START_TRANSFER U8X8_END_TRANSFER U8X8_END i2c_master_cmd_begin");

  private final Transcript transcript;
  private final Senders senders;

  Libraries(Transcript transcript, Senders senders) {
    this.transcript = transcript;
    this.senders = senders;
  }

  /** Returns whether the call is one of them. */
  boolean call(CallSite site) {
    String signature;
    if ((signature = fitting(I2C_WRITES, site)) != null) {
      transcript.address(address(signature, site), signature.contains("A"));
      bytes(signature.replace("@", ""), site).forEach(transcript::write);
      transcript.stop(site.line());
    } else if ((signature = fitting(RAW_WRITES, site)) != null) {
      senders.raw(site, bytes(signature, site), null);
    } else if ((signature = fitting(COMMANDS, site)) != null) {
      bytes(signature, site).forEach(value -> transcript.word(false, value));
    } else if ((signature = fitting(DATA, site)) != null) {
      bytes(signature, site).forEach(value -> transcript.word(true, value));
    } else {
      return SILENT.contains(site.name());
    }
    return true;
  }

  /** A function of the same name with fewer arguments is somebody's own. */
  private static @Nullable String fitting(Map<String, String> table, CallSite site) {
    String signature = table.get(site.name());
    return signature != null && signature.replace("@", "").length() <= site.arguments().size()
        ? signature
        : null;
  }

  private static Value address(String signature, CallSite site) {
    int index = signature.toLowerCase(Locale.ROOT).indexOf('a');
    return index >= 0 ? site.value(index) : Value.Unknown.named("address", site.line());
  }

  private static List<Value> bytes(String signature, CallSite site) {
    List<Value> bytes = new ArrayList<>();
    for (int i = 0; i < signature.length(); i++) {
      Value value = site.value(i);
      switch (signature.charAt(i)) {
        case 'b' -> bytes.addAll(Bytes.all(value));
        case 'p' -> bytes.addAll(Bytes.first(value, site.value(signature.indexOf('n'))));
        case 'c' -> {
          bytes.add(
              value instanceof Value.Array block
                  ? new Value.Whole(block.size(), site.line())
                  : value.unknown());
          bytes.addAll(Bytes.all(value));
        }
        case 'm' -> {
          // A 16-bit register address goes high byte first, which is 0 for a control byte.
          if (Bytes.of(value) != 1) {
            bytes.add(0, Bytes.of(value) < 0 ? value : new Value.Whole(0, site.line()));
          }
        }
        default -> {}
      }
    }
    return bytes;
  }

  private static Map<String, String> table(String pairs) {
    return Pattern.compile("(\\w+)=(\\S+)")
        .matcher(pairs)
        .results()
        .collect(Collectors.toMap(pair -> pair.group(1), pair -> pair.group(2)));
  }
}
