package dev.githook.release.forge;

/** Bitbucket Cloud and Bitbucket Data Center. */
record Bitbucket(WebAddress address) implements Forge {
    static boolean recognises(WebAddress address) {
        return address.host().contains("bitbucket");
    }

    static Forge of(WebAddress address) {
        String path;
        if (address.host().equals("bitbucket.org")) {
            // Cloud: team/app/src/main becomes team/app.
            path = address.path().replaceFirst("^([^/]+/[^/]+)/src\\b.*", "$1");
        } else {
            // Data Center: scm/KEY/app becomes projects/KEY/repos/app.
            path = address.path()
                    .replaceFirst("/browse$", "")
                    .replaceFirst("^(?:scm/)?([^/]+)/([^/]+)$", "projects/$1/repos/$2");
        }
        return new Bitbucket(new WebAddress(address.origin(), path));
    }

    @Override
    public String commit(String id) {
        return url() + "/commits/" + id;
    }

    @Override
    public String compare(String from, String to) {
        boolean isDataCenter = address.path().startsWith("projects/");
        if (isDataCenter) {
            return url() + "/compare/commits?sourceBranch=" + WebAddress.encode(to) + "&targetBranch="
                    + WebAddress.encode(from);
        }
        return url() + "/branches/compare/" + WebAddress.encode(to) + "%0D" + WebAddress.encode(from);
    }
}
