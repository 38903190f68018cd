package dev.githook.text;

/** Text that a regular expression may read only so often, so that no pattern can search it for ever. */
public final class MeteredText implements CharSequence {
    /** Ends the search. */
    public static final class OverBudget extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final String text;
    private long readsLeft;

    public MeteredText(String text) {
        this(text, 0);
    }

    /** {@code moreReads} are allowed on top of what the text's length calls for. */
    public MeteredText(String text, long moreReads) {
        this.text = text;
        this.readsLeft = 1_000_000 + 200L * text.length() + moreReads;
    }

    @Override
    public char charAt(int index) {
        if (readsLeft-- == 0) {
            throw new OverBudget();
        }
        return text.charAt(index);
    }

    @Override
    public int length() {
        return text.length();
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return text.substring(start, end);
    }

    @Override
    public String toString() {
        return text;
    }
}
