package dev.oledemu.diagnosis.search;

import dev.oledemu.diagnosis.check.Checks;
import dev.oledemu.diagnosis.check.Trait;
import dev.oledemu.diagnosis.edit.Span;
import dev.oledemu.diagnosis.observe.CommandHistory;
import dev.oledemu.diagnosis.observe.Sent;
import dev.oledemu.diagnosis.observe.VisibleRam;
import dev.oledemu.hardware.chip.DataPort;
import dev.oledemu.hardware.drive.Geometry;
import dev.oledemu.hardware.panel.ShownPixels;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Traces the pixels that are wrong back to the words that wrote them, and to their commands. */
final class Blame {
  /** The first and the last few show where it goes wrong. Each more costs replays. */
  private static final int MOST_STRETCHES = 6;

  /** The bytes of the longest command that draws, and those of a whole window with Write RAM. */
  private static final int LONGEST_COMMAND = 11;

  private static final int ADDRESSING_BYTES = 7;

  final Outcome outcome;
  final CommandHistory history;
  final VisibleRam ram;

  /** The column addresses and the pages under wrong pixels. */
  final NavigableSet<Integer> columns = new TreeSet<>();

  final NavigableSet<Integer> pages = new TreeSet<>();

  /** The first wrong word of each stretch of data that has one, for the first few and the last. */
  final List<Long> wrongWords = new ArrayList<>();

  Blame(Outcome outcome, Picture expected) {
    this.outcome = outcome;
    Checks checks = outcome.checks();
    history = checks.traffic().history();
    ram = checks.panel().visibleRam();
    ShownPixels shown = ram.pixels();
    DataPort port = checks.chip().port();
    Geometry geometry = checks.panel().geometry();
    NavigableSet<Long> words = new TreeSet<>();
    for (int y = 0; y < expected.height(); y++) {
      for (int x = 0; x < expected.width(); x++) {
        if (outcome.picture().at(x, y) != expected.at(x, y) && shown.isDriven(x, y)) {
          words.add(checks.chip().origins().word(shown.row(y), shown.segment(x)));
          columns.add(port.placeOf(shown.segment(x) / geometry.segmentsPerColumn()));
          pages.add(port.pageOf(geometry.pageOf(shown.row(y))));
        }
      }
    }
    for (Long word = words.ceiling(0L);
        word != null;
        word = words.higher(history.nextCommandWord(word, checks.traffic().words()))) {
      wrongWords.add(word);
    }
    if (wrongWords.size() > MOST_STRETCHES) {
      wrongWords.subList(MOST_STRETCHES / 2, wrongWords.size() - MOST_STRETCHES / 2).clear();
    }
  }

  /** What the findings point at. */
  Stream<Span> suspected() {
    return outcome.suspicions().stream()
        .filter(suspicion -> !suspicion.is(Trait.HARMLESS))
        .map(suspicion -> suspicion.site().span());
  }

  /** A word at the end of each of those, and then the wrong words. */
  Stream<Long> suspectedWords() {
    Stream<Long> ends =
        suspected()
            .filter(span -> !span.ofTransfers())
            .map(span -> span.first() + Math.max(0, span.count() - 1));
    return Stream.concat(ends, wrongWords.stream());
  }

  /** The commands that lead up to those words, the nearest first. */
  List<Sent> commands() {
    Set<Sent> commands = new LinkedHashSet<>();
    suspectedWords()
        .map(history::previousCommandWord)
        .forEach(
            end -> {
              List<Sent> before = new ArrayList<>(history.between(end - LONGEST_COMMAND, end + 1));
              Collections.reverse(before);
              before.stream()
                  .filter(sent -> sent.endWord() > end - ADDRESSING_BYTES)
                  .forEach(commands::add);
            });
    return List.copyOf(commands);
  }
}
