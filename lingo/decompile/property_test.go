package decompile_test

import (
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/projectionist/projectionist/lingo/compile"
)

// grammar gives what each <rule> may become. The first form of a rule ends the recursion.
// Every operand is in brackets, so that the tree does not depend on how the parser binds.
func grammar() map[string][]string {
	rules := map[string][]string{}
	for name, forms := range map[string]string{
		"name":   "a|b|x|y|gOne|gTwo|pMine|line|frame|loop|stop|window",
		"callee": "f|beep|helper|count|return|put|go|play|sound|open|mci|x|gOne|pMine|a",
		"unit":   "char|word|item|line",
		"sign":   "+|-|*|/|mod|&|&&|<|<=|>|>=|=|<>|contains|starts|and|or",
		"mode":   "into|after|before",
		"o":      "(<name>)|(<e>)|(<e>)|(<e>)",
		"e": `<name>|<name>|0|1|200|70000|2.5|1e300|3.0|"text"|EMPTY|RETURN|QUOTE|#mark|#to|#loop|#stop|<o> <sign> <o>|<o> <sign> <o>|` +
			"<o> <sign> <o>|-<o>|not <o>|f(<args>)|helper(<args>)|x(<args>)|[<args>]|[:]|[<o>: <e>, #k: <e>]|field <o>|cast <o>|script <o>|" +
			"<unit> <o> of <o>|<unit> <o> to <o> of <o>|<unit> <o> of <unit> <o> of <o>|the last <unit> of <o>|the number of <unit>s in <o>|" +
			"sprite <o> intersects <o>|sprite <o> within <o>|<the>|<the>|the mouseH|the long date|the number of castMembers|" +
			"the number of menuItems of menu <o>",
		"the": "the timer|the mine|the itemDelimiter|the locH of sprite <o>|the name of cast <o>|the rect of cast <o>|the loop of cast <o>|" +
			"the text of field <o>|the volume of sound <o>|the name of menu <o>|the enabled of menuItem <o> of menu <o>|" +
			"the mine of <o>|the text of <o>|the timer of <o>|the title of window <o>|the textStyle of <unit> <o> of field <o>|" +
			"the foreColor of <unit> <o> of cast <o>|the keyDownScript",
		"args":  "|<e>|<e>, <e>|<o>, <e>, <e>",
		"whole": "x|a|gOne|pMine|field <o>",
		"part":  "<unit> <o> of <whole>|<unit> <o> to <o> of <whole>|char <o> of line <o> of <whole>|the last <unit> of <whole>",
		"s": "beep|set <name> = <e>|set <name> = <e>|set <the> to <e>|<callee>(<args>)|<callee>(<args>)|put <o> <mode> <whole>|" +
			"put <o> <mode> <part>|delete <part>|hilite field <o>|hilite word <o> of field <o>|exit|when mouseUp then alert \"x\"|" +
			"<if>|<if>|<loop>|<loop>|tell <o>\n<block>end tell|set x = 1 + x",
		"if": "if <o> then\n<block>end if|if <o> then\n<block>else\n<block>end if|" +
			"if <o> then\n<block>else if <o> then\n<block>else\n<block>end if",
		"loop": "repeat while <o>\n<pass>end repeat|repeat with <name> = <o> to <o>\n<pass>end repeat|" +
			"repeat with <name> = <o> down to <o>\n<pass>end repeat|repeat with <name> in <o>\n<pass>end repeat|" +
			"set x = 1\nrepeat while x <= <o>\n<pass>set x = 1 + x\nend repeat",
		"block": "|<s>\n|<s>\n<s>\n",
		"leave": "exit repeat|next repeat",
		"pass": "|<block>|<block><leave>\n|if <o> then\n<pass>end if\n<pass>|if <o> then\n<pass>else\n<pass>end if\n<pass>|" +
			"if <o> then <leave>\n<s>\n<pass>|tell <o>\nif <o> then <leave>\n<s>\nend tell\n<pass>",
		"script": "global gOne\nproperty pMine\non main a, b\nglobal gTwo\n<s>\n<s>\nend\non helper\n<block>end\n|" +
			"global gOne\n<s>\non helper a\n<s>\nend\n|" +
			"global gOne\nfactory F\nmethod mNew a\ninstance pMine\n<s>\nme(mOther, <e>)\nmethod mOther\n<block>",
	} {
		rules["<"+name+">"] = strings.Split(forms, "|")
	}
	return rules
}

var ruleName = regexp.MustCompile(`<[a-z]+>`)

func expand(rules map[string][]string, chance *rand.Rand, text string, depth int) string {
	return ruleName.ReplaceAllStringFunc(text, func(rule string) string {
		forms := rules[rule]
		if depth <= 0 {
			forms = forms[:1]
		}
		return expand(rules, chance, forms[chance.IntN(len(forms))], depth-1)
	})
}

func TestRandomProgramsCompileToTheSameCode(t *testing.T) {
	const programs = 2000
	rules := grammar()
	for seed := range uint64(programs) {
		chance := rand.New(rand.NewPCG(seed, 1))
		source := expand(rules, chance, "<script>", 4+chance.IntN(7))
		script, err := compile.Script(source, compile.Options{Movie: seed%2 == 0, Outdated: seed%3 == 0})
		if err == nil {
			_, err = roundTrip(script)
		}
		if err != nil {
			t.Fatalf("seed %d: %v\nfrom\n%.3000s", seed, err, source)
		}
	}
}
