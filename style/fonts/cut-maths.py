"""Cuts stix-maths.woff2 from STIX Two Math. README.md has the command."""

import string
import sys
import unicodedata

from fontTools import subset
from fontTools.pens.transformPen import TransformPen
from fontTools.pens.ttGlyphPen import TTGlyphPen
from fontTools.ttLib import TTFont

SLANTED = string.ascii_letters + "αβγδελμνπρστφχψω"
UPRIGHT = (
    string.digits
    + " \u00a0\u2009\u202f!%'()*+,-./:;<=>?[]^_{|}"
    + "ΔΣΦℤ⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻ⁿ₀₁₂₃₄₅₆₇₈₉₊₋"
    + "±·×′–…←→↦∈−∓∘≠≡≤≥⌊⌋⟨⟩"
)
# The typeface has none of these, so each is made from its letter, at this height.
INDICES = {"ᵢ": ("i", -150), "ⱼ": ("j", -150), "ₖ": ("k", -150), "ₙ": ("n", -150), "ⁱ": ("i", 360), "ᵏ": ("k", 360)}
INDEX_SIZE = 0.72


def italic(letter):
    """The character that Unicode keeps for this letter in mathematics."""
    if letter == "h":
        return "\N{PLANCK CONSTANT}"
    name = unicodedata.name(letter).replace("LATIN ", "").replace("GREEK ", "").replace("LETTER ", "")
    return unicodedata.lookup(f"MATHEMATICAL ITALIC {name}")


def add_index(font, letter, height):
    """Adds a small copy of a letter's glyph, and returns its name."""
    name, shapes = f"{letter}.{height}", font.getGlyphSet()
    pen = TTGlyphPen(None)
    font["glyf"][letter].draw(TransformPen(pen, (INDEX_SIZE, 0, 0, INDEX_SIZE, 0, height)), font["glyf"])
    font["glyf"][name] = pen.glyph()
    font["hmtx"][name] = (round(shapes[letter].width * INDEX_SIZE), round(shapes[letter].lsb * INDEX_SIZE))
    return name


def cut(font, characters):
    options = subset.Options(hinting=False, layout_features=["kern"], name_IDs=["*"])
    options.drop_tables.append("MATH")
    cutter = subset.Subsetter(options)
    cutter.populate(unicodes=characters)
    cutter.subset(font)


font = TTFont(sys.argv[1], recalcTimestamp=False)
glyphs = font.getBestCmap()
# As in TeX, a plain letter gets the italic shape, while digits, brackets and signs stay upright.
kept = {ord(sign): glyphs[ord(sign)] for sign in UPRIGHT}
kept |= {ord(letter): glyphs[ord(italic(letter))] for letter in SLANTED}
for table in font["cmap"].tables:
    table.cmap = kept
cut(font, kept)
indices = {ord(index): add_index(font, kept[ord(letter)], height) for index, (letter, height) in INDICES.items()}
for table in font["cmap"].tables:
    table.cmap = kept | indices
# A twentieth smaller, which makes a formula about as wide as in Times, the fallback.
font["head"].unitsPerEm = 1050
font.save(sys.argv[2])
