package dev.oledemu.cli.run;

import dev.oledemu.cli.io.Console;
import dev.oledemu.text.Excerpt;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A program for a Raspberry Pi, into which a library is preloaded.
 *
 * @param command the program and its arguments
 */
public record LinuxProgram(List<String> command) implements Program {
  private static final String LIBRARY = "liboledemu.so";
  private static final String NEEDS_CC =
      "a Linux program needs a C compiler once, for the bridge; install gcc and the C library's headers";

  @Override
  public String name() {
    return command.get(0);
  }

  @Override
  public String line(String pin) {
    String line = pin.replaceFirst("(?i)^(GPIO|BCM|D)0?(?=[0-9])", "");
    if (!line.matches("0|[1-9][0-9]{0,2}|CS-[0-9.]+")) {
      throw new IllegalArgumentException(
          Excerpt.quoted(pin) + " is no GPIO line; give its BCM number, such as 24");
    }
    return line;
  }

  @Override
  public boolean isSimulated() {
    return false;
  }

  @Override
  public Child start(Path workspace, Inbox inbox, Console console) throws IOException {
    if (!System.getProperty("os.name", "").equals("Linux")) {
      throw new IOException(
          "only Linux can run a program against the chip; use a virtual machine, or WSL");
    }
    Executable.find(name()).requirePreloadable();
    Path bridge =
        Cache.prepared(List.of("linux"), console.interrupt(), folder -> compile(folder, console));
    // LD_PRELOAD cannot hold a space or a colon, which the user's home may have.
    Path library = Files.createSymbolicLink(workspace.resolve(LIBRARY), bridge.resolve(LIBRARY));
    Path socket = workspace.resolve("socket");
    ProcessBuilder builder = new ProcessBuilder(command).inheritIO();
    Map<String, String> variables = builder.environment();
    variables.merge("LD_PRELOAD", library.toString(), (old, ours) -> old + ":" + ours);
    variables.merge(
        "PYTHONPATH", bridge.resolve("python").toString(), (old, ours) -> ours + ":" + old);
    variables.put("OLEDEMU_SOCKET", socket.toString());
    variables.put("OLEDEMU_PI_FILES", PiFiles.createIn(workspace).toString());
    return Child.onSocket(builder, socket, workspace, inbox);
  }

  private static void compile(Path folder, Console console) throws IOException {
    Tools.output(folder, NEEDS_CC, List.of("cc", "--version"));
    console.note("compiling the Linux bridge with cc into " + Cache.root() + ", once");
    List<String> command =
        new ArrayList<>(
            List.of("cc", "-O2", "-shared", "-fPIC", "-fvisibility=hidden", "-o", LIBRARY));
    try (Stream<Path> files = Files.list(folder.resolve("src"))) {
      files.map(Path::toString).filter(file -> file.endsWith(".c")).sorted().forEach(command::add);
    }
    command.addAll(List.of("-ldl", "-lpthread"));
    Tools.output(folder, NEEDS_CC, command);
  }
}
