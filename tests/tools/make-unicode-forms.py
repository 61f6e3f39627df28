"""Prints src/BatchPipeline.Engineering/Data/unicode-forms.txt from the Unicode Character Database that Python carries.

A line is what NFKC replaces, a tab, and what it becomes: one character, or a letter and the mark that combines with it.
"""
import unicodedata

# Latin to Cyrillic, punctuation to kana and CJK symbols, compatibility ideographs, and the small and full-width forms
BLOCKS = [(0x00A0, 0x04FF), (0x1E00, 0x1EFF), (0x2000, 0x33FF), (0xF900, 0xFAFF), (0xFE30, 0xFE6F), (0xFF00, 0xFFEF)]

for first, last in BLOCKS:
    for character in map(chr, range(first, last + 1)):
        plain = unicodedata.normalize("NFKC", character)
        parts = unicodedata.decomposition(character)
        if plain != character:
            print(character, plain, sep="\t")
        elif parts:
            print("".join(chr(int(part, 16)) for part in parts.split()), character, sep="\t")
