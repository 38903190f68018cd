"""Writes so many clean files of about 4 KB, one in five of them XML. Each run gives them new content."""
import os
import sys

os.makedirs("files", exist_ok=True)
for n in range(int(sys.argv[1])):
    lines = "".join(f"    private final int field{i} = {os.getpid()} + {n};\n" for i in range(100))
    name, text = (f"{n}.xml", f"<a>\n{lines}</a>\n") if n % 5 == 0 else (f"A{n}.java", f"class A{n} {{\n{lines}}}\n")
    with open(f"files/{name}", "w", encoding="utf-8") as file:
        file.write(text)
