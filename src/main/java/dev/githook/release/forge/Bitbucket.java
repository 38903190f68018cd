package dev.githook.release.forge;

/** Bitbucket Cloud and Bitbucket Data Center. */
record Bitbucket(WebAddress address) implements Forge {
    static boolean recognises(WebAddress address) {
        return address.host().contains("bitbucket");
    }

    static Forge of(WebAddress address) {
        String path = address.host().equals("bitbucket.org")
                ? address.path().replaceFirst("^([^/]+/[^/]+)/src\\b.*", "$1")
                : address.path()
                        .replaceFirst("/browse$", "")
                        .replaceFirst("^(?:scm/)?([^/]+)/([^/]+)$", "projects/$1/repos/$2");
        return new Bitbucket(new WebAddress(address.origin(), path));
    }

    @Override
    public String commit(String id) {
        return url() + "/commits/" + id;
    }

    @Override
    public String compare(String from, String to) {
        return address.path().startsWith("projects/")
                ? url() + "/compare/commits?sourceBranch=" + WebAddress.encode(to) + "&targetBranch="
                        + WebAddress.encode(from)
                : url() + "/branches/compare/" + WebAddress.encode(to) + "%0D" + WebAddress.encode(from);
    }
}
