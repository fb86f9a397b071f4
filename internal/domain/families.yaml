# The families of parts. To add one, add its name to schema.Kinds and its entry here.
#
# A line of text speaks for the family with the longest title or hint that it holds: words in a row
# that start with its stems, forwards or backwards.
# Of families that fit a table equally well, the first is taken.
families:
  - kind: bushing
    name: linear ball bushing
    rating: travel
    figures: [d, od, length, c, c0, weight]
    laws:
      - {field: od, of: d, above: 1, most: 3}
      - {field: length, of: d, above: 0.6, most: 15}
      - {field: c0, of: c, above: 0.3, most: 4}
    symbols:
      - {field: d, are: [dr, Fw, d]}
      - {field: length, are: [L]}
    titles: [linear bush, ball bush, linear bearing, linear ball bearing, linear motion bearing, slide bush, kugelbuchse, kugelbüchse,
      linearkugellager, linearlager, douille à billes, manicott a sfere, rodamiento lineal, линейн подшипник, шариков втулк, линейн шариков подшипник, подшипник линейн перемещени, リニアブッシュ, 直线轴承, 볼부시]
    hints: [bushing]
    numbers: '^(?:LM[EBFKHTC]*|KH|KB[AOS]?|LB[A-Z]{1,2}|SM[FKT]?|SDE?) ?\d'
    signs: [dr]
    typical:
      - {field: od, of: d, above: 1.2, most: 2.7}
      - {field: length, of: od, above: 0.7, most: 6}

  - kind: linear_set
    name: housed linear unit
    rating: travel
    figures: [d, length, c, c0, weight]
    laws:
      - {field: length, of: d, above: 0.6, most: 15}
      - {field: c0, of: c, above: 0.3, most: 4}
    symbols:
      - {field: length, are: [L]}
    titles: [linear set, linear bearing pillow block, linear bearing block, linear bushing pillow block, linear bearing unit, slide unit,
      linear housing, case unit, lineareinheit, linear gehäuseeinheit, линейн подшипник в корпус, 箱式]
    hints: [pillow block, housing unit, gehäuseeinheit, в корпусе, ハウジング]
    numbers: '^(?:S[CMB][SEAR]?|TBR|KBA|LHB)\d+ ?[LSVW]{0,2} ?UU'
    housed: true

  - kind: guide
    name: carriage of a profile rail
    rating: travel
    figures: [length, c, c0, weight]
    laws:
      - {field: c0, of: c, above: 0.6, most: 5}
    symbols:
      - {field: length, are: [L]}
    titles: [linear guide, guideway, profile rail, rail guide, slide guide, lm guide, linear way, runner block, profilschiene, führungswagen,
      линейн направляющ, направляющ качени, рельсов направляющ, профильн направляющ, リニアガイド, 直线导轨, 線性滑軌]
    hints: [carriage, guide rail, lm block, lm rail, track rail, каретк, рельс, 滑块]
    numbers: '^(?:MG[NW]|[HEQR]G[HWL]|HSR|SHS|SSR|SRS|RSR|SS?E2?B[A-Z]*) ?\d'
    signs: [W1, W2, WR, HR, MR, MP, MY, MA, MB, MC]
    housed: true

  - kind: bearing
    name: rotary bearing
    rating: revolutions
    figures: [d, od, length, c, c0, weight]
    laws:
      - {field: od, of: d, above: 1, most: 6}
      - {field: length, of: od, above: 0.01, most: 1.5}
      - {field: length, of: d, above: 0.01, most: 4}
      - {field: c0, of: c, above: 0.15, most: 10}
    symbols:
      - {field: d, are: [d]}
      - {field: od, are: [D]}
      - {field: length, are: [T, B, b], also: [H, B1]}
    titles: [groove ball bearing, roller bearing, rolling bearing, angular contact, thrust bearing, needle bearing, aligning ball,
      pillow block bearing, insert bearing, mounted bearing, подшипников узл, корпусн подшипник,
      miniature bearing, rillenkugellager, rollenlager, wälzlager, nadellager, роликоподшипник, шарикоподшипник, подшипник качени,
      подшипник радиальн, подшипник шариков, подшипник роликов, подшипник упорн, 深沟球, 玉軸受]
    hints: [bearing, kugellager, kogellager, подшипник, roulement, cuscinett, rodamiento, 轴承, 軸受, 베어링, limiting speed, reference speed]
    numbers: '^(?:[FSW] ?)?6\d{2,4}(?:$|[ /-]|ZZ|2RS|DD|RS)|^(?:NUP|NU|NJ|MR|MF|UC[A-Z]{0,2}|KP|KFL) ?\d{2}'
    signs: [Cr, Cor, C0r, Pu, f0, r, ra, rs, da]
    typical:
      - {field: od, of: d, above: 1.1, most: 4.5}
      - {field: length, of: od, above: 0.03, most: 0.55}

  - kind: plain_bushing
    name: plain bushing
    rating: load_limit
    figures: [d, od, length, c, c0, weight]
    laws:
      - {field: od, of: d, above: 1, most: 3}
      - {field: c0, of: c, above: 0.9, most: 12}
    symbols:
      - {field: d, are: [Di, d]}
      - {field: od, are: [Do, D]}
      - {field: length, are: [L, B]}
    titles: [plain bearing, plain bush, sliding bearing, sleeve bearing, dry bearing, composite bush, bronze bush, sintered bush, oilless,
      oil free bush, thrust washer, spherical plain, шарнирн подшипник, gleitlager, gleitbuchse, подшипник скольжени, втулк скольжени, 滑动轴承, 無給油]
    hints: [ptfe, втулк]
    signs: [Di, Do]
    typical:
      - {field: od, of: d, above: 1, most: 1.2}
      - {field: length, of: d, above: 0.25, most: 2.5}

  - kind: shaft
    name: shaft
    rating: none
    figures: [d, length, weight]
    titles: [precision shaft, linear shaft, steel shaft, hollow shaft, präzisionswelle, stahlwelle, прецизионн валы]

  - kind: support_block
    name: shaft support
    rating: none
    figures: [d, length, weight]
    symbols:
      - {field: d, are: [d, da]}
      - {field: length, are: [L]}
    titles: [shaft support, shaft holder, shaft block, shaft end support, wellenbock, wellenböcke, wellenhalter, опор вала, держател вала, 支撑座]
    numbers: '^(?:SK|SHF?) ?\d{1,2}A?$'
    housed: true

  - kind: rail
    name: rail
    rating: none
    figures: [d, length, weight]
    titles: [support rail, supported rail, supported shaft, tragschiene, wellenunterstützung, вал на опоре]
    housed: true

  - kind: accessory
    name: accessory
    rating: none
    figures: [d, od, length, weight]
    laws:
      - {field: od, of: d, above: 1, most: 20}

  - kind: other
    name: part
    rating: none
    figures: [d, od, length, c, c0, weight]
    laws:
      - {field: od, of: d, above: 1, most: 20}
      - {field: c0, of: c, above: 0.05, most: 25}
    titles: [keyless, locking assembl, locking bush, spannsatz, бесшпоночн втулк, ball screw, kugelgewinde, шарико винтов]
