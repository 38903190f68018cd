"""Local hooks for pre-commit that do the work of six of its standard ones, which it would fetch from a network."""
import os
import re
import sys

check, *names = sys.argv[1:]
failed = False
for name in names:
    with open(name, "rb") as file:
        content = fixed = file.read()
    if check == "trailing-whitespace":
        fixed = b"\n".join(line.rstrip(b" \t") for line in content.split(b"\n"))
    elif check == "end-of-file-fixer":
        fixed = content.rstrip(b"\n") + b"\n"
    elif check == "check-merge-conflict":
        failed |= bool(re.search(rb"(?m)^(<{7}|>{7}) ", content))
    elif check == "check-added-large-files":
        failed |= os.path.getsize(name) > 500 * 1024
    elif check == "detect-private-key":
        failed |= b"PRIVATE KEY" in content
    else:
        import xml.sax

        xml.sax.parseString(content, xml.sax.ContentHandler())
    if fixed != content:
        failed = True
        with open(name, "wb") as file:
            file.write(fixed)
sys.exit(failed)
