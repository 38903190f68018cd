package dev.githook.release.forge;

/** Azure Repos. */
record AzureDevOps(WebAddress address) implements Forge {
    static boolean recognises(WebAddress address) {
        return address.host().endsWith("dev.azure.com")
                || address.host().endsWith(".visualstudio.com")
                || ("/" + address.path()).contains("/_git/");
    }

    static Forge of(WebAddress address) {
        if (!address.path().startsWith("v3/")) {
            return new AzureDevOps(address);
        }
        // The SSH path v3/organization/project/repository is organization/project/_git/repository on the web.
        String path = address.path().replaceFirst("^v3/(.+)/([^/]+)$", "$1/_git/$2");
        return new AzureDevOps(new WebAddress("https://dev.azure.com", path));
    }

    @Override
    public String compare(String from, String to) {
        return url() + "/branchCompare?baseVersion=GT" + WebAddress.encode(from)
                + (to.equals("HEAD") ? "" : "&targetVersion=GT" + WebAddress.encode(to));
    }

    @Override
    public String issue(String repository, String number) {
        return url().replaceFirst("/_git/.*", "") + "/_workitems/edit/" + number;
    }
}
