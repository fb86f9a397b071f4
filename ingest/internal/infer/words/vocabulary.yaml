# The built-in vocabulary. The longest match wins. Each list runs through English, German,
# French, Italian, Spanish, Russian, Japanese, Chinese and Korean, in that order.
format: 1
terms:
  # What names a part.
  - means: part_number
    words: [part number, part numbers, part no, part nr, part num, part code, "part #", pn, order number, order no, order code,
      ordering code, ordering number, ordering designation, article, article number, article no, art no, item number, item no, item code,
      material number, material no, catalog number, catalogue number, catalog no, catalogue no, cat no, product code, product number,
      product no, stock code, stock number, stock no, model number, model no, model code, bearing number, bearing numbers, bearing no, unit number, unit no, identification number, reference number, bushing number, bushing no, mpn,
      artikel, art, artikelnummer-, artikel nr, art nr, bestellnummer-, bestell nr, best nr, bestellbezeichnung, bestellzeichen, teilenummer-,
      teile nr, materialnummer-, material nr, sachnummer-, sach nr,
      référence, références, code article, code produit, numéro d'article, n° d'article, n° article, numéro de pièce, n° de pièce, numéro de commande, n° de commande,
      codice, codici, cod, articolo, numero d'ordine, numero di ordinazione, numero di parte,
      referencia, referencias, código, artículo, número de pieza, nº de pieza, n° de pieza, número de parte, número de pedido, nº de pedido,
      артикул-, номер детали, номер изделия, номер по каталогу, каталожный номер, номер заказа, номер для заказа, код заказа, номера деталей,
      номер подшипника, номера подшипников, номер модели, номера моделей, код товара, код изделия, onderdeelnummer,
      型番, 形番, 品番, 呼び番号, 部品番号, 製品番号, 商品コード, 品目コード, 注文番号, 型式番号,
      型号, 型號, 零件号, 零件编号, 订货号, 订货编号, 产品编号, 產品編號, 物料编码, 物料号, 料号, 料號, 货号, 件号,
      품번, 품목 코드, 형번, 부품 번호, 제품 번호, 주문 번호, 호칭 번호, 모델 번호]
  - means: designation
    words: [designation, designations, model, models, type, code, name, item, part, product, description, sku, ref, number,
      -bezeichnung, kurzzeichen, typ, nummer, modell, benennung, modèle, designazione, denominazione, sigla, modello, tipo,
      designación, denominación, modelo, обозначени-, модель, тип, наименование, номенклатура, код, маркировка, марка,
      型式, 形式, 品名, 呼称, タイプ, モデル, 代号, 代號, 名称, 类型, 编号, 모델, 모델명, 품명, 형식, 타입]
  - means: standard
    words: [iso, gost, гост]
  - means: series
    words: [series, family, product line, product range, baureihe, reihe, serie, gamme, famille, famiglia, familia,
      серия, серии, シリーズ, 系列, 시리즈, 계열]
  - means: size
    words: [size, nominal size, größe, groesse, baugröße, nenngröße, taille, grandezza, taglia, misura, tamaño, размер, типоразмер,
      サイズ, 呼び, 规格, 規格, 사이즈, 규격, 호칭]
  - means: variant
    words: [variant, version, ausführung, variante, versione, исполнение, 仕様, 사양]
  - means: vendor
    words: [vendor, manufacturer, maker, brand, hersteller, fabricant, produttore, fabricante, производитель, メーカー, 制造商, 品牌, 제조사]
  - means: form
    words: [standard, normal, open, closed, adjustable, sealed, unsealed, with seals, without seals, no seal, no seals, long, short, compact, flanged, flange type,
      shield, shields, shielded, seal, seals, capped, cylindrical bore, tapered bore, dicht, gesloten, герметизир-, уплотнени-, цилиндрическое отверстие,
      коническое отверстие, конусное отверстие,
      resin, steel, plastic, offen-, geschlossen-, einstellbar-, abgedichtet-, mit dichtung-, ohne dichtung-, lang, kurz, stahl-, kunststoff-,
      ouvert-, fermé-, réglable-, avec joints, sans joint-, acier, aperto, chiuso, regolabile, acciaio, abierto, cerrado, ajustable, estándar, acero,
      открыт-, закрыт-, регулируем-, стандарт-, удлин-, фланцев-, 標準, 開放, 調整, ロング, 樹脂, フランジ形, 标准, 开口, 调整, 加长, 树脂, 法兰型,
      표준, 개방, 조정, 롱, 수지, 플랜지형]
  - means: stainless
    words: [stainless, stainless steel, anticorrosion, corrosion resistant, rostfrei-, nichtrostend-, edelstahl, niro, inox-, acier inox-,
      acciaio inox-, acero inox-, нержаве-, ステンレス, 不锈钢, 不鏽鋼, 스테인리스]

  # Dimensions.
  - means: d
    symbols: [d, dr, Fw, dw, di]
    also: [ID, d1, D, ds, Ø]
    words: [bore, bore diameter, bore dia, working bore, inner diameter, inner dia, inside diameter, inside dia, internal diameter, inner ø, inside ø,
      binnen-, shaft diameter, shaft dia, shaft diam, shaft ø, shaft size, nominal diameter, nominal dia, nom dia, inscribed circle, inscribed circle diameter,
      inscribed bore diameter, inner bore, inner, inside, internal,
      wellendurchm-, wellen ø, welle ø, innenmaß, innendurchm-, innen ø, ø innen, innen, bohrung, bohrungsdurchm-, nenndurchm-, hüllkreis-,
      alésage, diamètre intérieur, int, ø intérieur, intérieur, interne, diamètre d'arbre, diamètre de l'arbre, diamètre arbre, ø arbre, diamètre nominal,
      diametro interno, ø interno, interno, diametro albero, diametro dell'albero, ø albero, diametro foro, diametro del foro, alesaggio, foro, diametro nominale,
      diámetro interior, ø interior, interior, diámetro del eje, diámetro de eje, diámetro eje, ø eje, diámetro nominal,
      внутренн-, внутр, вн., вн диаметр, диаметр отверстия, диаметр вала, ø вала, посадочный диаметр, номинальный диаметр,
      内径, 内接円径, 内接円, 軸径, シャフト径, 內徑, 軸徑, 轴径, 内接圆直径, 内切圆直径, 内接圆径, 内孔, 孔径, 孔徑, 内圆直径, 轴直径, 내경, 내접원경, 내접원, 축경, 축 직경, 축 지름, 안지름, 샤프트 직경]
  - means: od
    symbols: [D, OD, Da, De, Do]
    also: [d2, d]
    words: [buiten-, outer diameter, outer dia, outside diameter, outside dia, external diameter, outer ø, outside ø, outer ring ø, outer ring diameter, outer ring dia, outer, outside, external,
      außendurchm-, außen ø, außenmaß, ø außen, außen, diamètre extérieur, ext, extérieur, externe, externo, diametro esterno, diam est, diametro est, ø est, esterno,
      diámetro exterior, diámetro externo, exterior, наружн-, наруж, нар, внешн-, внеш., 外径, 外形, 外徑, 外圆直径, 外圆, 外圈直径, 外筒径, 외경, 바깥지름]
  - means: length
    symbols: [L, l, Lg]
    also: [L1, l1, C, B, b, b1, W]
    words: [length, overall length, total length, outer ring length, lengte, oal, len, lgth, länge, laenge, gesamtlänge, gesamtl., baulänge, einbaulänge, longueur, longueur totale, long., lunghezza, lunghezza totale, lungh, lung.,
      longitud, longitud total, largo, длина, дл., общая длина, 長さ, 全長, 长度, 長度, 全长, 总长, 长, 길이, 전장, 전체 길이]
  - means: width
    words: [width, thickness, breedte, breite, dicke, largeur, épaisseur, larghezza, spessore, ancho, espesor, толщина, anchura, ширина, 幅, 宽度, 寬度, 厚度, 宽, 폭, 두께, 너비]
  - means: height
    symbols: [H, h, H1, h1, h2]
    words: [height, höhe, hauteur, altezza, altura, высота, 高さ, 高度, 높이]
  - means: diameter
    words: [diameter, dia, diam, -diameter, -durchmesser, durchm., diamètre, diametro, диаметр-, диам., 直径, 直徑, 径, 직경, 지름]
  - means: dimension
    words: [outer dimensions, outside dimensions, external dimensions, außenabmessung-, внешние размеры, наружные размеры,
      dimension, dimensions, dim, dims, lengths, sizes, abmessung-, maße, hauptmaße, einbaumaße, anschlussmaße, dimensioni, misure, cotes, dimensiones, medidas, размеры, размеров, габарит-, afmetingen, maten,
      寸法, 外形寸法, 尺寸, 外形尺寸, 치수]
  - means: flange_diameter
    words: [flange diameter, flange dia, flanschdurchmesser, diamètre de bride, diametro flangia, diámetro de brida, диаметр фланца, フランジ径, 法兰直径, 플랜지 직경]
  - means: flange_thickness
    words: [flange thickness, flanschdicke, épaisseur de bride, spessore flangia, espesor de brida, толщина фланца, フランジ厚, 法兰厚度, 플랜지 두께]
  - means: bolt_circle
    words: [bolt circle, bolt circle diameter, pcd, lochkreis-, teilkreis-]
  - means: angle
    words: [angle, -winkel, angolo, ángulo, угол, 角度, 각도]
  - means: ball_rows
    words: [ball rows, rows of balls, ball circuits, ball circuit, ball tracks, circuits, rows, number of ball rows, number of ball circuits, number of rows,
      number of circuits, number of ball tracks, kugelreihen, kugelumläufe, reihen, rangées, rangées de billes, circuits de billes, circuiti, circuiti di sfere,
      file di sfere, ricircoli, hileras, hileras de bolas, circuitos, circuitos de bolas, рядов, рядов шариков, ряды шариков, дорожек,
      条列数, ボール条列, ボール列数, 条数, 列数, 钢球列数, 球列, 钢珠列数, 滚珠列数, 球列数, 볼 열수, 볼 열, 볼 조열, 열수, 조열수]
  - means: tolerance
    words: [tolerance, tolerances, tol, deviation, -toleranz-, abmaß-, tolleranza, tolerancia, допуск-, отклонени-, 許容差, 公差, 偏差, 허용차, 공차]
  - means: radial_clearance
    words: [radial clearance, clearance, radialluft, radialspiel, jeu radial, gioco radiale, juego radial, радиальный зазор, зазор, すきま, 径向间隙, 游隙, 间隙, 틈새]
  - means: squareness
    words: [squareness, perpendicularity, rechtwinkligkeit, perpendicularité, perpendicolarità, perpendicularidad, перпендикулярность, 直角度, 垂直度, 직각도]

  # Ratings and weights.
  - means: load
    words: [load, loads, rating, ratings, capacity, capacities, force, forces, -tragzahl-, tragz., belastbarkeit, -tragfähigkeit, -last, lasten, -belastung-, kräfte,
      charge, charges, capacité, capacités, carico, carichi, capacità, portata, carga, cargas, capacidad, capacidades,
      грузоп-, нагрузк-, нагрузочн-, draaggetal-, 荷重, 定格, 载荷, 負荷, 负荷, 负载, 負載, 載荷, 承载, 额定, 하중, 정격]
  - means: axial
    words: [axial, axiale, assiale, осев-, 轴向]
  - means: dynamic
    symbols: [C, c, Cr, Cd, Cdyn, Cdin, C50, C100, c50, c100, Cmin, Cmax]
    also: [Ca]
    words: [dynamic, dyn, rolling, dynam, dynamisch-, dynamique-, dinamic-, din, динамич-, дин, динам, сдин, 動, 动, 동정격, 동하중, 동적, 동]
  - means: static
    symbols: [C0, c0, Co, C0r, Cor, Cs, Cstat, Cst, C0min, C0max, Comin, Comax]
    also: [C0a, Coa]
    words: [static, stat, statisch-, statique-, statico, statica, statici, estátic-, estát, est, статич-, стат, сстат, сст, 静, 靜, 정정격, 정하중, 정적, 정]
  - means: moment
    words: [moment, moments, torque, -moment-, couple, coppia, момент-, モーメント, トルク, 力矩, 扭矩, 모멘트, 토크]
  - means: weight
    symbols: [m, M, G, W]
    words: [weight, weights, mass, wt, -gewicht-, gew., masse, massen, poids, pds, peso, pesi, massa, masa, масса, вес, 質量, 重量, 重さ, 质量, 单重, 净重, 淨重, 自重, 중량, 질량, 무게]
  - means: per_metre
    words: [per metre, per meter, per m, pro meter, je meter, par mètre, al metro, por metro, на метр, 每米]
  - means: min
    words: [min, minimum, mini, mínimo, minimal, мин, 最小, 최소]
  - means: max
    words: [max, maximum, maxi, máximo, massimo, maximal, макс, 最大, 최대]
  - means: upper
    words: [upper, high, oberes, sup, верхн-, 上, 상한]
  - means: lower
    words: [lower, low, unteres, inf, нижн-, 下, 하한]

  # A figure of something other than the whole part.
  - means: shaft
    words: [shaft, shafts, welle, arbre, axe, albero, eje, вал, 軸, 轴, 축]
  - means: feature
    words: [flange, groove, grooves, ring, circlip, hole, holes, bolt, screw, thread, ball, balls, rail, counterbore, slot, opening, stroke, pitch, mounting,
      housing bore, chamfer, wall, collar, friction, breakaway, fatigue, preload, gross, packing, packaging, packed, shipping, package, box, eccentricity,
      fillet, shoulder, nipple, plug, spacer, cage width, cap, cover, scraper, housing no, housing number, bellows, sleeve nut, adapter, withdrawal sleeve, lock nut, grease quantity,
      flens-, закрепительн-, стяжн-, гайк-, фаск-, выемк-, маслен-, усталост-, преднатяг-, крышк-, резьб-, шаг, паз, паза,
      flansch-, nut, nutbreite, nutdurchmesser, nutabstand, ringnut-, schraube-, gewinde-, kugel, kugeldurchmesser, schiene-, hub, gehäusebohrung, reib-, brutto-, verpackung-,
      bride, gorge, gorges, trou, trous, vis, bille, billes, course, brut, emballage, imballo, embalaje, flangia, gola, gole, cava, fori, vite, sfera, sfere, corsa, lordo,
      brida, ranura, ranuras, agujeros, tornillo, bola, bolas, carrera, bruto,
      фланц-, фланец, канавк-, кольц-, монтажн-, болт-, винт-, шарика, шариков, рельс-, брутто, упаков-,
      フランジ, 溝, 止め輪, 取付, ボルト, ボール径, レール, 偏心, 法兰, 槽, 挡圈, 卡簧, 安装, 螺, 球径, 导轨, 毛重, 包装, 梱包, 포장, 플랜지, 홈, 멈춤링, 취부, 볼트, 레일, 편심]
  - means: mounting
    words: [mounting dimensions, installation dimensions, mating dimensions, abutment dimensions, recommended housing, customer-built housing,
      umgebungskonstruktion, cotes de montage, dimensions de montage, quote di montaggio, dimensioni di montaggio, dimensiones de montaje,
      abutment, fillet dimensions, монтажные размеры, установочные размеры, присоединительные размеры, заплечик-, 取付寸法, 取付関係寸法, 安装尺寸, 취부 치수, 설치 치수]
  - means: ignore
    words: [price, cost, stock, quantity, qty, ean, gtin, old, former, previous, equivalent, interchange,
      replaces, competitor, cross reference, derived, calculated, -preis-, -bestand, menge, alt, alte, prix, quantité, ancien-,
      prezzo, quantità, precio, cantidad, цена, остаток, аналог-, 価格, 単価, 在庫, 价格, 单价, 库存, 가격, 단가, 재고]
  # Ignored too, unless the header names a quantity.
  - means: remark
    words: [page, remarks, remark, notes, note, comment, comments, speed, speeds, скорост-, частота, частоты, страница, стр., seite, bemerkung-, remarque-, примечани-, 備考, 备注, 비고]
  # Words that say nothing, or that hide a shorter word within them.
  - means: filler
    words: [basic, main, nominal, approx, ca., net, of, the, for, per, each, piece, pc, pcs, no, nr, pos, de, du, di, del, la, en, et, and, und, radial, overall,
      bushing, bush, bearing, bushings, bearings, ball bushing, ball bushings, ball bearing, ball bearings, ball bush, kugelbuchse-, douille à billes, manicotto a sfere, rodamiento de bolas,
      about, mean, kpl, основные, номинальн-, около, прибл-, для, справ-, не более, подшипник-, втулк-,
      stück, stk, pezzo, pieza, шт, 個, 个, 개,
      de base, básica, базов-, 基本, 主要, 転動, 移動, 滚动, 运动, 轴承, 軸受, 기본, 주요, 정밀, 베어링]

  # Units and symbols that keep a column from passing for a length.
  - means: other_unit
    words: [mpa, gpa, kpa, psi, ksi, hrc, hz, kw, ft, feet, ton, tons, tonne, tonnes, tonf, mil, mils, мпа, гпа, квт, гц]
  - means: no_length
    symbols: [n, nG, nB, e, f0, kr, Y0, Y1, Y2, Y3, Pu, Cu, Cur]

  # Words of titles and notes.
  - means: unit
    words: [unit, units, uom, all figures, all values, -einheit-, angaben, unité, unités, unità, unidad, unidades, единиц-, ед изм, 単位, 单位, 單位, 단위]
  - means: basis
    words: [basis, based, rated, life, travel, -basis, basier-, bezogen, -lebensdauer, laufweg, laufleistung, hubweg, basé-, durée, basat-, durata, percorrenza,
      basad-, vida, recorrido, ресурс-, пробег-, основ-, 基準, 寿命, 走行, 基准, 壽命, 行程, 기준, 수명, 주행]
  - means: conversion
    words: [convert, converted, conversion, multiply, multiplied, divide, divided, reduce, increase, when, if, example, on request, also available,
      are available, auf anfrage, reduzier-, sur demande, su richiesta, bajo pedido, по запросу, umrechn-, umzurechnen, multipli-, wenn, beispiel-,
      convertir, exemple, moltiplic-, esempio, ejemplo, пересч-, умнож-, если, пример-, 換算, 换算, 計算例, 환산]
  - means: upkeep
    words: [-lubric-, grease, regrease, maintenance, interval-, -schmier-, wartung-, -graiss-, -lubrific-, -engras-, -смаз-, 給脂, 給油, 潤滑, 润滑, 윤활, 급유]
  - means: total
    words: [total, totals, grand total, subtotal, sum, average, summe, gesamt, gesamtsumme, zwischensumme, somme, totale, suma, итого, всего, 合計, 合计, 总计, 小计, 小計, 합계, 소계]
  - means: housed
    words: [support rail, pillow block-, housing unit-, housed, linear set-, linear guide-, slide unit-, bearing unit-, carriage-, block, blocks, gehäuseeinheit-,
      lineareinheit-, palier-, supporto, soporte, в корпусе, каретк-, ブロック, ハウジング, 滑块, 箱式, 블록]
