extends: default-sans
font:
  catalog:
    merge: true
    # These ship inside asciidoctorj-pdf. DejaVu has the mathematical signs, M+ has Japanese.
    DejaVu Sans: GEM_FONTS_DIR/../../../prawn-icon-3.0.0/data/fonts/DejaVuSans.ttf
    M+ 1p: GEM_FONTS_DIR/mplus1p-regular-fallback.ttf
  fallbacks: [DejaVu Sans, M+ 1p]
page:
  margin: [0.6in, 0.7in, 0.7in, 0.7in]
base:
  text_align: left
  font_color: 1C2430
  font_size: 9.5
  line_height: 1.1
svg:
  fallback_font_family: DejaVu Sans
block:
  margin_bottom: 8
prose:
  margin_bottom: 6
heading:
  font_color: 1C2430
  h1_font_size: 20
  h2_font_size: 15
  h3_font_size: 11
  h2_margin_top: 12
  margin_bottom: 6
  # Not auto, which lays every section out twice.
  min_height_after: 110
link:
  font_color: 0067A3
codespan:
  font_color: 1C2430
code:
  font_size: 8.5
  background_color: F5F7FA
  border_width: 0
sidebar:
  background_color: F5F7FA
  border_width: 0
  padding: [8, 12, 8, 12]
  title:
    text_align: left
    font_color: '566170'
    font_size: 9.5
    font_style: normal
example:
  border_width: 0
  padding: 0
table:
  font_size: 8.5
  border_color: DDE2E9
image:
  align: center
  caption: {end: top, align: left, font_style: normal, font_size: 9.5, margin_inside: 2, margin_outside: 8}
list:
  item_spacing: 2
role:
  lead: {font_size: 10.5}
  headline: {font_size: 13, font_style: bold}
  remark: {font_size: 8.5, font_color: '566170'}
  aside: {font_size: 8, font_color: '566170', font_style: normal}
  good: {font_color: 00694D}
  caution: {font_color: '855400'}
  bad: {font_color: AD3C00}
  neutral: {font_color: 3C4858}
