package dev.oledemu.bench;

import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.Result;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.CommandLineOptionException;
import org.openjdk.jmh.runner.options.CommandLineOptions;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks, and gives each as a ratio to a memory copy of the same run. */
public final class Benchmarks {
  private Benchmarks() {}

  /** Takes JMH's own arguments, such as a pattern of the benchmarks to run. */
  public static void main(String[] args) throws CommandLineOptionException, RunnerException {
    CommandLineOptions given = new CommandLineOptions(args);
    OptionsBuilder options = new OptionsBuilder();
    options
        .parent(given)
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.NANOSECONDS)
        .addProfiler(GCProfiler.class);
    options.forks(given.getForkCount().orElse(3)).warmupIterations(3).measurementIterations(3);
    options.warmupTime(TimeValue.milliseconds(500)).measurementTime(TimeValue.milliseconds(500));
    if (!given.getIncludes().isEmpty()) {
      options.include(CopyBenchmark.class.getSimpleName());
    }
    report(new Runner(options.build()).run());
  }

  private static void report(Collection<RunResult> results) {
    Map<String, RunResult> byName = new TreeMap<>();
    results.forEach(result -> byName.put(name(result), result));
    System.out.printf("%n%-46s%10s%8s%10s%8s%n", "benchmark", "ns", "+-", "x copy", "bytes");
    byName.forEach(
        (name, result) -> {
          boolean large = name.startsWith("Colour") || name.endsWith("24KiB");
          Result<?> copy =
              byName.get(large ? "Copy.copy24KiB" : "Copy.copy8KiB").getPrimaryResult();
          Result<?> time = result.getPrimaryResult();
          Result<?> allocated = result.getSecondaryResults().get("gc.alloc.rate.norm");
          System.out.printf(
              "%-46s%10.0f%8.0f%10.1f%8.1f%n",
              name,
              time.getScore(),
              time.getScoreError(),
              time.getScore() / copy.getScore(),
              allocated.getScore());
        });
  }

  private static String name(RunResult result) {
    StringBuilder name =
        new StringBuilder(
            result
                .getParams()
                .getBenchmark()
                .replace("dev.oledemu.bench.", "")
                .replace("Benchmark", ""));
    result
        .getParams()
        .getParamsKeys()
        .forEach(key -> name.append(' ').append(result.getParams().getParam(key)));
    return name.toString();
  }
}
