package org.comedian.harness.figures;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Escapes plain text, so that it stays text in HTML, SVG and LaTeX. */
public final class Markup {
  private static final Pattern SUPERSCRIPT = Pattern.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+");

  private static final Map<String, String> TEXT =
      table(
          """
          \\ \\textbackslash{}  { \\{  } \\}  $ \\$  & \\&  # \\#  % \\%  _ \\_  ^ \\textasciicircum{}
          ~ \\textasciitilde{}  < \\textless{}  > \\textgreater{}  | \\textbar{}  " \\texttt{\\char34}
          ` \\textasciigrave{}  [ {[}  ] {]}  * {*}  – --  — ---  ‘ `  ’ '  “ ``  ” ''  … \\dots{}
          ß \\ss{}  ł \\l{}  Ł \\L{}  ø \\o{}  Ø \\O{}  æ \\ae{}  Æ \\AE{}
          œ \\oe{}  Œ \\OE{}  ı \\i{}""");

  private static final Map<String, String> MATHS =
      table(
          """
          ε \\varepsilon  ℓ \\ell  Δ \\Delta  α \\alpha  β \\beta  γ \\gamma  δ \\delta  θ \\theta  λ \\lambda
          μ \\mu  µ \\mu  π \\pi  ρ \\rho  σ \\sigma  τ \\tau  Σ \\Sigma  Ω \\Omega  Θ \\Theta  ≤ \\leq  ≥ \\geq
          ≠ \\neq  ≈ \\approx  × \\times  · \\cdot  ± \\pm  − -  ∞ \\infty  → \\rightarrow  ∝ \\propto
          † ^\\dagger  ‡ ^\\ddagger  ∈ \\in  ⊆ \\subseteq  ∖ \\setminus  ° ^\\circ""");

  private static final Map<String, String> ACCENTS =
      table(
          "\u0300 `  \u0301 '  \u0302 ^  \u0303 ~  \u0304 =  \u0306 u  \u0307 .  \u0308 \"  \u030a r  \u030b H  \u030c v  \u0327 c");

  private Markup() {}

  /** For HTML and SVG, in elements and in quoted attributes. */
  public static String xml(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replace("'", "&#39;")
        .replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}&&[^\\n\\t]]", " ");
  }

  /** ASCII that needs no package. A letter that LaTeX's basic fonts lack becomes [U+code]. */
  public static String latex(String text) {
    StringBuilder latex = new StringBuilder();
    Matcher superscript = SUPERSCRIPT.matcher(text);
    int done = 0;
    while (superscript.find()) {
      letters(text.substring(done, superscript.start()), latex);
      String exponent = Normalizer.normalize(superscript.group(), Normalizer.Form.NFKC);
      latex.append("\\ensuremath{^{").append(exponent.replace('−', '-')).append("}}");
      done = superscript.end();
    }
    letters(text.substring(done), latex);
    return latex.toString();
  }

  private static void letters(String text, StringBuilder latex) {
    for (int letter : Normalizer.normalize(text, Normalizer.Form.NFC).codePoints().toArray()) {
      // Two hyphens would join into a dash.
      boolean ligature =
          letter == '-' && !latex.isEmpty() && latex.charAt(latex.length() - 1) == '-';
      latex.append(ligature ? "{}-" : letter(letter));
    }
  }

  private static String letter(int code) {
    String letter = Character.toString(code);
    if (TEXT.containsKey(letter)) {
      return TEXT.get(letter);
    }
    if (MATHS.containsKey(letter)) {
      return "\\ensuremath{{" + MATHS.get(letter) + "}}";
    }
    if (Character.isISOControl(code) || Character.isSpaceChar(code)) {
      return " ";
    }
    if (code < 128) {
      return letter;
    }
    String parts = Normalizer.normalize(letter, Normalizer.Form.NFD);
    String accent = ACCENTS.get(parts.substring(1));
    return accent != null && parts.charAt(0) < 128
        ? "\\" + accent + "{" + parts.charAt(0) + "}"
        : String.format(Locale.ROOT, "{[}U+%04X{]}", code);
  }

  /** Reads keys and values that alternate, with blanks between them. */
  private static Map<String, String> table(String pairs) {
    String[] words = pairs.split("\\s+", -1);
    return IntStream.range(0, words.length / 2)
        .boxed()
        .collect(Collectors.toUnmodifiableMap(i -> words[2 * i], i -> words[2 * i + 1]));
  }
}
