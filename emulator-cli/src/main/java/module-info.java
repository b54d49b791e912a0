/** The oledemu command. It is a module so that it can use only what the libraries export. */
@org.jspecify.annotations.NullMarked
module dev.oledemu.cli {
  requires dev.oledemu.capture;
  requires com.google.gson;
  requires info.picocli;
  requires java.desktop;
  requires static org.jspecify;

  opens dev.oledemu.cli to
      info.picocli;
  opens dev.oledemu.cli.command to
      info.picocli;
  opens dev.oledemu.cli.output to
      info.picocli;
  opens dev.oledemu.cli.session to
      info.picocli;
}
