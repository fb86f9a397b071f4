package figure

import (
	"errors"
	"math"
	"math/bits"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

type scanner struct {
	text string
	at   int
}

func (s *scanner) rest() string { return s.text[s.at:] }

func (s *scanner) skipSpace() {
	s.at = len(s.text) - len(strings.TrimLeftFunc(s.rest(), unicode.IsSpace))
}

func (s *scanner) done() bool {
	s.skipSpace()
	return s.at == len(s.text)
}

func (s *scanner) spaced() bool {
	r, _ := utf8.DecodeLastRuneInString(s.text[:s.at])
	return unicode.IsSpace(r)
}

func (s *scanner) skipAny(words ...string) bool {
	s.skipSpace()
	for _, word := range words {
		if strings.HasPrefix(s.rest(), word) {
			s.at += len(word)
			return true
		}
	}
	return false
}

// Text conversion turns a lowered minus into "_", as in "12_0.013".
var minuses = []string{"-", "−", "–", "‐", "‑", "‒", "－", "_"}

func (s *scanner) startsWithSign() bool {
	probe := *s
	return probe.skipAny("+", "＋", "±") || probe.skipAny(minuses...)
}

// startsWithZero finds the unsigned half of a pair such as "+8 0".
func (s *scanner) startsWithZero() bool {
	return s.spaced() && strings.HasPrefix(s.rest(), "0")
}

// numerals reads a signed numeral; "±" makes it two.
func (s *scanner) numerals() ([]Numeral, error) {
	both := s.skipAny("±", "+/-", "+/−", "+-")
	negative := !both && s.skipAny(minuses...)
	signed := both || negative || s.skipAny("+", "＋")
	s.skipSpace()
	n, err := s.numeral()
	n.Signed = signed
	switch {
	case err != nil:
		return nil, err
	case both:
		return []Numeral{n, n.times(-1)}, nil
	case negative:
		return []Numeral{n.times(-1)}, nil
	}
	return []Numeral{n}, nil
}

func (s *scanner) numeral() (Numeral, error) {
	start := s.at
	if n, ok, err := s.fraction(); ok {
		n.Start, n.End = start, s.at
		return n, err
	}
	n, ok := readNumeral(s.digits())
	if !ok {
		return Numeral{}, errNotANumber
	}
	n.Start, n.End = start, s.at
	if s.at == len(s.text) {
		return n, nil
	}
	if match := exponentPattern.FindStringSubmatch(s.rest()); match != nil {
		exponent, _ := strconv.Atoi(strings.Replace(match[1]+match[2], "−", "-", 1))
		n, s.at = n.times(math.Pow10(exponent)), s.at+len(match[0])
	}
	return n, nil
}

// A reader sets a raised exponent off by a space: "8.35 x 10 5".
var exponentPattern = regexp.MustCompile(`^(?:[eE]([+-]?\d\d?)|\s*[x×·]\s*10[ ^]([-−]?\d\d?))\b`)

// digits consumes digits and the separators between them, in the form that readNumeral takes.
func (s *scanner) digits() string {
	var digits []byte
	for s.at < len(s.text) {
		r, size := utf8.DecodeRuneInString(s.rest())
		r = narrow(r)
		following := leadingDigits(s.text[s.at+size:])
		switch {
		case isDigit(r), (r == '.' || r == ',') && following > 0:
			digits = append(digits, byte(r))
		case strings.ContainsRune(" '’\u00a0\u2009\u202f", r) && following == 3 && len(digits) > 0:
			digits = append(digits, ' ')
		default:
			return string(digits)
		}
		s.at += size
	}
	return string(digits)
}

func leadingDigits(s string) int {
	n := 0
	for _, r := range s {
		if n > 3 || !isDigit(narrow(r)) {
			break
		}
		n++
	}
	return n
}

// narrow maps the full-width forms of East Asian text to ASCII.
func narrow(r rune) rune {
	if '！' <= r && r <= '～' {
		return r - '！' + '!'
	}
	return r
}

var (
	fractionPattern = regexp.MustCompile(`^(?:(\d{1,3})[ -])?([1-9]\d?) ?[/⁄] ?([1-9]\d?)\b`)
	vulgarPattern   = regexp.MustCompile(`^(\d{0,3}) ?([⅛¼⅜½⅝¾⅞])`)
	eighths         = []rune("⅛¼⅜½⅝¾⅞")
)

// fraction consumes an inch fraction, if one is next.
func (s *scanner) fraction() (n Numeral, found bool, err error) {
	if !strings.ContainsAny(s.rest(), "/⁄⅛¼⅜½⅝¾⅞") {
		return n, false, nil
	}
	var whole, numerator, denominator int
	if match := vulgarPattern.FindStringSubmatch(s.rest()); match != nil {
		whole, _ = strconv.Atoi(match[1])
		for i, r := range eighths {
			if string(r) == match[2] {
				numerator, denominator = i+1, 8
			}
		}
		s.at += len(match[0])
	} else if match := fractionPattern.FindStringSubmatch(s.rest()); match != nil {
		whole, _ = strconv.Atoi(match[1])
		numerator, _ = strconv.Atoi(match[2])
		denominator, _ = strconv.Atoi(match[3])
		s.at += len(match[0])
	} else {
		return n, false, nil
	}
	if numerator >= denominator || bits.OnesCount(uint(denominator)) != 1 {
		return n, true, errors.New("it is neither a number nor an inch fraction")
	}
	exact := Reading{Value: float64(whole) + float64(numerator)/float64(denominator)}
	return Numeral{Fraction: true, withPoint: exact, withComma: exact}, true, nil
}
