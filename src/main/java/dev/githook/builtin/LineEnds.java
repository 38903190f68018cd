package dev.githook.builtin;

/** How many line ends of each kind a text has. */
record LineEnds(int lf, int crlf, int cr) {
    static LineEnds of(String text) {
        int lf = 0;
        int crlf = 0;
        int cr = 0;
        for (int at = text.indexOf('\r'); at >= 0; at = text.indexOf('\r', at + 1)) {
            if (text.startsWith("\n", at + 1)) {
                crlf++;
            } else {
                cr++;
            }
        }
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            lf++;
        }
        return new LineEnds(lf - crlf, crlf, cr);
    }

    boolean areMixed() {
        return Math.max(lf, Math.max(crlf, cr)) < lf + crlf + cr;
    }

    /** In a tie, LF wins over CRLF, and that over CR. */
    String commonest() {
        if (lf >= crlf && lf >= cr) {
            return "\n";
        }
        return crlf >= cr ? "\r\n" : "\r";
    }
}
