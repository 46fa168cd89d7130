package lingo

func (m *Machine) bindText() {
	m.bindFunction("string", func(a Args) Value { return String(a.Text(0)) })
	m.bindFunction("length", func(a Args) Value { return Int(len(a.At(0).chars())) })
	m.bindFunction("numToChar", func(a Args) Value { return tagged(KindString, 0, &m.chars[byte(a.Int(0))]) })
	m.bindFunction("charToNum", func(a Args) Value {
		if s := a.Text(0); s != "" {
			return Int(s[0])
		}
		return integer(0)
	})
	m.bindFunction("chars", func(a Args) Value {
		s := a.Text(0)
		end := max(0, min(len(s), a.Int(2)))
		return m.part(s[min(end, max(0, a.Int(1)-1)):end], s)
	})
	m.Bind("offset", func(a Args) (Value, error) {
		if a.At(0).Kind() == KindList {
			return m.offsetRect(a)
		}
		return Int(m.collate.Index(a.Text(1), a.Text(0)) + 1), nil
	})
	m.bindSetting("itemDelimiter", func() Value { return String(string([]byte{m.itemDelimiter})) }, func(v Value) {
		m.itemDelimiter = (m.Text(v) + "\x00")[0]
	})
}
