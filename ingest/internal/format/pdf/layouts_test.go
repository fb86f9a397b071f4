package pdf_test

import (
	"testing"

	"github.com/catalogc/catalogc/ingest/internal/format/pdf/pdftest"
)

func TestLayouts(t *testing.T) {
	tests := []struct{ name, sketch, want string }{
		{"unruled", plainSketch, plainTable},
		{"ruled, with merged cells", `
			+------+-----------+--------+
			| Part | Size      | Load   |
			|      +-----+-----+        |
			|      | d   | D   | N      |
			+------+-----+-----+--------+
			| A6   | 6   | 12  | 206    |
			+------+     +-----+--------+
			| A6L  |     |     | 320    |
			+------+-----+-----+--------+
			| A8   | on demand | 274    |
			+------+-----------+--------+`, `
			Part|Size|<|Load~N
			^|d|D|^
			A6|6|12|206
			A6L|^||320
			A8|on demand|<|274`},
		{"level rules, with a rule under a heading", `
			-------------------------------
			        Size
			       --------------
			Part    d    D     L    Mass
			-------------------------------
			A6      6    12    19   0.01
			A8      8    15    24   0.02
			-------------------------------
			Note: all lengths are in mm`, `
			Part|Size|<|<|Mass
			^|d|D|L|^
			A6|6|12|19|0.01
			A8|8|15|24|0.02`},
		{"zebra", `
			#Part   d    C
			 A6     6    206
			#A8     8    274
			 A10    10   372`, `
			Part|d|C
			A6|6|206
			A8|8|274
			A10|10|372`},
		{"labels between rows of figures", `
			Part        d     D     L
			-------------------------
			Short
			AB6         6    12    19
			AB8         8    15    24
			AB10       10    19    29
			Long
			AL6         6    12    35
			AL8         8    15    45`, `
			Part|d|D|L
			Short|||
			AB6|6|12|19
			AB8|8|15|24
			AB10|10|19|29
			Long|||
			AL6|6|12|35
			AL8|8|15|45`},
		{"stripes that begin below the first part, under headings set flush right", `
			               Size         Load
			        -------------------------
			  Part     d      D     C     C0
			   AB6     6      9    96     98
			#  AB8     8     15   274    392
			  AB10    10     19   372    549
			# AB12    12     21   510   1084`, `
			Part|Size|<|Load|<
			^|d|D|C|C0
			AB6|6|9|96|98
			AB8|8|15|274|392
			AB10|10|19|372|549
			AB12|12|21|510|1084`},
		{"a heading centred over its columns", `
			          Dimensions     Load
			Part    d     D     L     C
			A6      6    12    19    206
			A8      8    15    24    274
			A10    10    19    29    372`, `
			Part|Dimensions|<|<|Load~C
			^|d|D|L|^
			A6|6|12|19|206
			A8|8|15|24|274
			A10|10|19|29|372`},
		{"two parts in a ruled row", `
			+------+----+------+--------+
			| Part | d  | C    | Length |
			+------+----+------+--------+
			| A6   |    | 206  | 300    |
			~        6
			| A6L  |    | 320  | (200)  |
			+------+----+------+--------+
			| A8   |    |      |        |
			~        8    274    400
			| A8F  |    |      |        |
			+------+----+------+--------+`, `
			Part|d|C|Length
			A6|6|206|300~(200)
			A6L|^|320|^
			A8|8|274|400
			A8F|^|^|^`},
		{"cells centred between unruled rows", `
			Part    d     C     C0
			A6          206    265
			~       6
			A6L         320    530
			A8          274    392
			~       8
			A8L         430    780`, `
			Part|d|C|C0
			A6|6|206|265
			A6L|^|320|530
			A8|8|274|392
			A8L|^|430|780`},
		{"a figure printed once is not spread over blanks", `
			Part   M     C
			A6           206
			A7     3     230
			A8           274
			A9     4     300`, `
			Part|M|C
			A6||206
			A7|3|230
			A8||274
			A9|4|300`},
		{"stacked tolerances", `
			+------+-----+-----+-----+
			| Part | Tol | D   | Tol |
			+------+-----+-----+-----+
			| A6   |  0  | 12  | +11 |
			|      | -9  |     |   0 |
			+------+-----+-----+-----+
			| A8   |  0  | 15  | +13 |
			|      | -10 |     |   0 |
			+------+-----+-----+-----+`, `
			Part|Tol|D|Tol
			A6|0~-9|12|+11~0
			A8|0~-10|15|+13~0`},
		{"deviations that merely fall from row to row", `
			Part   Low   High
			A6     -9    -2
			A8     -11   -3
			A10    -13   -4
			A12    -16   -5`, `
			Part|Low|High
			A6|-9|-2
			A8|-11|-3
			A10|-13|-4
			A12|-16|-5`},
		{"wrapped text and group labels", `
			--------------------------------------
			Kind                    C       C0
			--------------------------------------
			Closed
			Standard with seals     206     265
			on both sides
			Long                    320     530
			Open
			Standard                274     392
			--------------------------------------`, `
			Kind|C|C0
			Closed||
			Standard with seals~on both sides|206|265
			Long|320|530
			Open||
			Standard|274|392`},
		{"leaders", `
			Kind              C     C0
			Closed . . . .  206    265
			Long..........  320    530
			Open . . . . .  274    392`, `
			Kind|C|C0
			Closed|206|265
			Long|320|530
			Open|274|392`},
		{"ruled tables side by side", `
			+----+-----+   +----+-----+
			| d  | C   |   | D  | C0  |
			+----+-----+   +----+-----+
			| 6  | 206 |   | 12 | 265 |
			+----+-----+   +----+-----+`, `
			d|C
			6|206

			D|C0
			12|265`},
		{"unruled tables side by side", `
			Part   d    C               Part   d    C
			A6     6    206             B6     6    320
			A8     8    274             B8     8    430
			A10    10   372             B10    10   580`, `
			Part|d|C
			A6|6|206
			A8|8|274
			A10|10|372

			Part|d|C
			B6|6|320
			B8|8|430
			B10|10|580`},
		{"one table under another", plainSketch + "\nLong type" + plainSketch, plainTable + "\n" + plainTable},
		{"another table under a caption", plainSketch + `
			Table 2
			Shaft   D     L
			W 6     6   300
			W 8     8   400`, plainTable + `

			Shaft|D|L
			W 6|6|300
			W 8|8|400`},
		{"half-ruled tables side by side", `
			-----------    -----------
			Part   C       Shaft  L
			-----------    -----------
			A6     206     W6     300
			A8     274     W8     400
			-----------    -----------`, `
			Part|C
			A6|206
			A8|274

			Shaft|L
			W6|300
			W8|400`},
		{"a last cell that wraps, and a note", `
			Part   C     Seal
			A6     206   none
			A8     274   none
			A10    372   on both
			             sides
			Source: own tests`, `
			Part|C|Seal
			A6|206|none
			A8|274|none
			A10|372|on both~sides`},
		{"a title and a note within the frame", `
			+------------------------+
			| Table 3: Load ratings  |
			+------+--------+--------+
			| Part | C      | C0     |
			+------+--------+--------+
			| A6   | 206    | 265    |
			+------+--------+--------+
			| Ratings are for 50 km. |
			+------------------------+`, `
			Part|C|C0
			A6|206|265`},
		{"a table beside prose", `
			The bushing runs on a hardened     Part    d     C
			shaft and carries its load on      LM 6    6   206
			several circuits of balls that     LM 8    8   274
			are guided by a cage of resin.     LM 10  10  1372`, plainTable},
		{"columns of prose", `
			The bushing runs on a hardened     Sealed types keep the grease
			shaft and carries its load on      in and the dust out, and they
			several circuits of balls that     need no further care in most
			are guided by a cage of resin.     of their uses for many years.`, ""},
		{"a list", `
			1.   Clean the shaft
			2.   Push the bushing in
			3.   Fit the ring
			4.   Grease it`, ""},
		{"contents", `
			Bushings      3
			Shafts        9
			Housings     12
			Index        20`, ""},
		{"words first, figures later", `
			Property    Standard    Sealed
			Cage        Resin       Steel
			Seal        None        Rubber
			Mass        12          14
			Length      19          21`, `
			Property|Standard|Sealed
			Cage|Resin|Steel
			Seal|None|Rubber
			Mass|12|14
			Length|19|21`},
		{"a bar chart", `
			Closed               35
			Open          12
			Flanged                    48
			        0     20     40     60`, ""},
		{"columns within ruled groups", `
			----------------------------------
			d     D    | C      C0   | Part
			----------------------------------
			3     4,5  | 0,72   2,24 | P 0303
			      4,5  | 1,43   4,5  | P 0306
			      5    | 1,6    5    | P 0308
			      5    | 1,9    6    | P 0310
			----------------------------------`, `
			d|D|C|C0|Part
			3|4,5|0,72|2,24|P 0303
			|4,5|1,43|4,5|P 0306
			|5|1,6|5|P 0308
			|5|1,9|6|P 0310`},
		{"headings flush left over figures flush right", `
			Part    Bore          Load
			A6             6            206
			A8             8            274
			A10           10            372`, `
			Part|Bore|Load
			A6|6|206
			A8|8|274
			A10|10|372`},
		{"the scales of a chart", `
			400                  8
			300                  6
			200                  4
			100                  2`, ""},
	}
	for _, tt := range tests {
		t.Run(tt.name, func(t *testing.T) {
			expect(t, read(t, pdftest.Pages(pdftest.Sketch(tt.sketch))).Tables, tt.want)
		})
	}
}
