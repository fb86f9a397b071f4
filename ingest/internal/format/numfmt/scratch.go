package numfmt

import "github.com/xuri/excelize/v2"

// render has excelize show a value. A format that excelize rejects is ignored.
func (s *Set) render(f *format, value float64) string {
	shown, ok := f.shown[value]
	if !ok {
		var err error
		if shown, err = s.renderInScratch(f, value); err != nil {
			shown = General(value)
		}
		f.shown[value] = shown
	}
	return shown
}

func (s *Set) renderInScratch(f *format, value float64) (shown string, err error) {
	const sheetName, cell = "Sheet1", "A1"
	if s.scratch == nil {
		s.scratch = excelize.NewFile(excelize.Options{CultureInfo: excelize.CultureNameEnUS})
		if err := s.scratch.SetWorkbookProps(&excelize.WorkbookPropsOptions{Date1904: &s.Date1904}); err != nil {
			return "", err
		}
	}
	if f.style == 0 {
		style := excelize.Style{NumFmt: f.id}
		if f.code != "" {
			style = excelize.Style{CustomNumFmt: &f.code}
		}
		if f.style, err = s.scratch.NewStyle(&style); err != nil {
			return "", err
		}
	}
	if err := s.scratch.SetCellFloat(sheetName, cell, value, -1, 64); err != nil {
		return "", err
	}
	if err := s.scratch.SetCellStyle(sheetName, cell, cell, f.style); err != nil {
		return "", err
	}
	return s.scratch.GetCellValue(sheetName, cell)
}
