package org.gfamily;

import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds Markdown that will not be shown as it was meant, as after a careless reflow. */
final class MarkdownFaults {
  /** A block whose fences stand on lines of their own, and which holds no other fence. */
  private static final Pattern FENCED = Pattern.compile("(?m)^```.*\n(?:(?!```).*\n)*+```$");

  private static final Pattern SPAN_OR_TARGET = Pattern.compile("`[^`]+`|]\\([^)]*\\)");
  private static final Pattern CODE =
      Pattern.compile(
          String.join(
              "|",
              "(?<!\\S)(--[a-z]|-[DPX][A-Za-z]|\\$ |\\./)\\S*",
              "\\b(mvn|apt-get|spark-submit|Rscript|python3)\\s\\S+",
              "\\bgfamily\\s+(list|eval|sample|derive|verify|series|moments|describe|fit|simulate"
                  + "|plot|reproduce|help)\\b",
              "\\bimport\\s+\\w+\\.\\w+",
              "\\b\\w+\\.\\w+\\(\\S*\\);",
              "\\b\\w+ = [\"\\[]"));
  private static final Pattern CELL_EDGE = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern RULE = Pattern.compile("(\\| *:?-+:? *)+\\|");

  private MarkdownFaults() {}

  static List<String> of(String page) {
    List<String> faults = new ArrayList<>();
    String text = FENCED.matcher(page).replaceAll("");
    for (String block : Splitter.onPattern("\n{2,}").omitEmptyStrings().split(text)) {
      List<String> lines = block.lines().filter(line -> !line.isEmpty()).toList();
      if (lines.stream().allMatch(line -> line.startsWith("    "))) {
        continue;
      }
      String prose = SPAN_OR_TARGET.matcher(block).replaceAll("");
      Matcher code = CODE.matcher(prose);
      if (block.contains("```") || prose.contains("`")) {
        faults.add("a fence or code span is not closed: " + block);
      } else if (code.find()) {
        faults.add("'" + code.group() + "' stands outside a code block or span: " + block);
      } else if (looksLikeTable(lines) && !isTable(lines)) {
        faults.add("a table is broken: " + block);
      }
    }
    return faults;
  }

  private static boolean looksLikeTable(List<String> lines) {
    return lines.stream().anyMatch(line -> line.startsWith("|") || RULE.matcher(line).find());
  }

  private static boolean isTable(List<String> lines) {
    return lines.size() > 2
        && RULE.matcher(lines.get(1)).matches()
        && lines.stream().allMatch(line -> line.startsWith("|") && line.endsWith("|"))
        && lines.stream().map(line -> CELL_EDGE.matcher(line).results().count()).distinct().count()
            == 1;
  }
}
