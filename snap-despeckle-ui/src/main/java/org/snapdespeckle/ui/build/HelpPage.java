package org.snapdespeckle.ui.build;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a page into the HTML 3.2 that SNAP's help viewer shows. */
final class HelpPage {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?s)<pre><code[^>]*>(.*?)\n?</code></pre>");

    private HelpPage() {}

    static String html(Page page) {
        String html = "<html><head><title>" + Page.escaped(page.title()) + "</title><link rel=\"stylesheet\" href=\""
                + page.addressOf("style.css") + "\"></head>\n<body>\n"
                + CODE_BLOCK
                        .matcher(page.body())
                        .replaceAll(block -> Matcher.quoteReplacement(wrapping(block.group(1))))
                + "</body></html>\n";
        // The viewer knows neither thead and tbody, nor XHTML's empty elements, and guesses the character set.
        return html.replaceAll("</?t(head|body)>\n", "")
                .replace("<table>", "<table cellspacing=\"0\" cellpadding=\"4\">")
                .replace("<td", "<td valign=\"top\"")
                .replace(" />", ">")
                .codePoints()
                .mapToObj(code -> code < 128 ? Character.toString(code) : "&#" + code + ";")
                .collect(Collectors.joining());
    }

    /** The viewer cuts off a long line of preformatted text, so code becomes a paragraph that keeps its spaces. */
    private static String wrapping(String code) {
        return "<p class=\"code\">" + code.replaceAll("(?m)^ | (?= )", "&nbsp;").replace("\n", "<br>\n") + "</p>";
    }
}
