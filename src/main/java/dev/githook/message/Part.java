package dev.githook.message;

import dev.githook.text.EnumNames;

/** The piece of a message that a rule looks at. */
enum Part {
    TYPE,
    SCOPE,
    SUBJECT,
    HEADER,
    BODY,
    FOOTER,
    MESSAGE;

    String of(Message message) {
        return switch (this) {
            case TYPE -> message.header().type();
            case SCOPE -> message.header().scope();
            case SUBJECT -> message.header().subject();
            case HEADER -> message.header().text();
            case BODY -> message.body();
            case FOOTER -> message.footer();
            case MESSAGE -> String.join("\n", message.lines());
        };
    }

    boolean isInHeader() {
        return compareTo(HEADER) <= 0;
    }

    /** Where this part starts in the header, or -1 when it is not there. */
    int startIn(Header header) {
        String text = header.text();
        return switch (this) {
            case TYPE -> text.indexOf(header.type());
            case SCOPE ->
                text.indexOf(
                        header.scope(), TYPE.startIn(header) + header.type().length());
            case SUBJECT -> text.lastIndexOf(header.subject());
            case HEADER -> 0;
            case BODY, FOOTER, MESSAGE -> -1;
        };
    }

    @Override
    public String toString() {
        return EnumNames.of(this);
    }
}
