package decompile

import (
	"strconv"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
	"github.com/projectionist/projectionist/lingo/internal/syntax"
)

// looseness is how far an expression's outermost operator is from a single operand, which has 0.
type looseness uint8

const (
	multiplying looseness = iota + 1
	adding
	joining
	comparing
	logical
)

// form is what the code around an expression needs to know of it.
type form uint8

const (
	other form = iota
	integer
	literalString
	symbol
	variable
	unknownVariable // one that nothing above declares or uses
	fieldRef
	castRef
	chunk
	collision

	// From here on they are no values.
	commandPack
	valuePack
	nameReference
)

// expr is the text of an expression.
type expr struct {
	text  string
	loose looseness
	form  form

	number   int    // of an integer or a nameReference
	chars    string // of a literalString
	parts    []expr // of a pack or an operator
	op       bytecode.Op
	smallest syntax.Unit // of a chunk
	ofMember bool        // a chunk of a field or cast member

	// The "of" after a chunk's index can be taken for that of a property inside it, and the other way round.
	endsInThe   bool // it ends in a property that could have an owner
	hasMovieThe bool // it has a property with an owner, and the name of one that needs none
}

func bracket(e expr) expr { return expr{text: "(" + e.text + ")"} }

// within brackets an expression that is looser than a place allows.
func within(e expr, loosest looseness) expr {
	if e.loose > loosest {
		return bracket(e)
	}
	return e
}

// prefix puts words before an operand.
func prefix(words string, operand expr) expr {
	operand = within(operand, 0)
	return expr{text: words + operand.text, endsInThe: operand.endsInThe, hasMovieThe: operand.hasMovieThe}
}

func ref(word string, id expr) expr {
	e := prefix(word+" ", id)
	e.form = map[string]form{"field": fieldRef, "cast": castRef}[word]
	return e
}

func operator(op bytecode.Op) (sign string, loose looseness, ok bool) {
	signs := [...]struct {
		sign  string
		loose looseness
	}{
		bytecode.Mul: {"*", multiplying}, bytecode.Div: {"/", multiplying}, bytecode.Mod: {"mod", multiplying},
		bytecode.Add: {"+", adding}, bytecode.Sub: {"-", adding}, bytecode.Join: {"&", joining}, bytecode.JoinSpaced: {"&&", joining},
		bytecode.Less: {"<", comparing}, bytecode.LessEqual: {"<=", comparing}, bytecode.NotEqual: {"<>", comparing},
		bytecode.Equal: {"=", comparing}, bytecode.Greater: {">", comparing}, bytecode.GreaterEq: {">=", comparing},
		bytecode.Contains: {"contains", comparing}, bytecode.Starts: {"starts", comparing},
		bytecode.And: {"and", logical}, bytecode.Or: {"or", logical},
	}
	if int(op) >= len(signs) {
		return "", 0, false
	}
	return signs[op].sign, signs[op].loose, signs[op].sign != ""
}

func binary(op bytecode.Op, left, right expr) expr {
	sign, loose, _ := operator(op)
	a, b := within(left, loose), within(right, loose-1)
	left.parts, right.parts = nil, nil
	return expr{
		text: a.text + " " + sign + " " + b.text, loose: loose, op: op, parts: []expr{left, right},
		endsInThe: b.endsInThe, hasMovieThe: a.hasMovieThe || b.hasMovieThe,
	}
}

func negate(e expr) expr {
	if strings.HasPrefix(e.text, "-") { // two would start a comment
		e = bracket(e)
	}
	return prefix("-", e)
}

func collide(word string, first, second expr) expr {
	if first = within(first, 0); second.form == collision {
		second = bracket(second)
	}
	e := prefix("sprite "+first.text+" "+word+" ", second)
	e.form, e.hasMovieThe = collision, e.hasMovieThe || first.hasMovieThe
	return e
}

func wholeNumber(n int) expr { return expr{text: strconv.Itoa(n), form: integer, number: n} }

func floatText(f float64) string {
	text := strconv.FormatFloat(f, 'g', -1, 64)
	if plain := strconv.FormatFloat(f, 'f', -1, 64); len(plain) <= 16 {
		text = plain
	}
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text
}

// pieces cuts a string at the characters that cannot stand between quotes.
func pieces(chars string) []string {
	var all []string
	for chars != "" || all == nil {
		end := strings.IndexAny(chars, "\"\r")
		if end < 0 {
			end = len(chars)
		} else if end == 0 {
			end = 1
		}
		all, chars = append(all, chars[:end]), chars[end:]
	}
	return all
}

func stringLiteral(chars string) expr {
	e, texts := expr{form: literalString, chars: chars}, pieces(chars)
	names := map[string]string{"": "EMPTY", "\r": "RETURN", `"`: "QUOTE", "\t": "TAB", "\x03": "ENTER", "\b": "BACKSPACE"}
	for i, piece := range texts {
		if texts[i] = names[piece]; texts[i] == "" {
			texts[i] = `"` + piece + `"`
		}
	}
	if e.text = strings.Join(texts, " & "); len(texts) > 1 {
		e.loose = joining
	}
	return e
}

func commas(values []expr) string {
	texts := make([]string, len(values))
	for i, e := range values {
		texts[i] = e.text
	}
	return strings.Join(texts, ", ")
}

// isWord reports whether a symbol's name would still be a name without its "#".
func isWord(name string) bool {
	e, err := syntax.ParseExpression(name, syntax.Dialect{})
	return err == nil && e == syntax.Name(name)
}
