package dev.githook.text;

/** The keys that trackers such as Jira give to issues. */
public final class IssueKeys {
    /** Standards, algorithms and lists of weaknesses have names that look like keys. */
    private static final String NOT_PROJECTS =
            "AES|BSD|CESU|CP|CRC|CVE|CWE|ECMA|GHSA|GPL|IEC|IEEE|ISO|JDK|JEP|JRE|JSR|LGPL"
                    + "|MD|PKCS|RFC|RSA|SHA|SHA2|SHA3|SSL|TLS|UCS|UTF|X86";

    /** A regular expression for a key such as {@code ABC-123}. A version such as {@code LOG4J-2.17} is none. */
    public static final String ANY = "(?<![A-Za-z0-9])(?!(?:" + NOT_PROJECTS + ")-)[A-Z][A-Z0-9]{1,15}-\\d++(?!\\.\\d)";

    private IssueKeys() {}
}
