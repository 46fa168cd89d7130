package lingo

func (m *Machine) bindTypes() {
	for name, kind := range map[string]Kind{
		"voidP": KindVoid, "integerP": KindInteger, "floatP": KindFloat, "stringP": KindString,
		"symbolP": KindSymbol, "listP": KindList, "pictureP": KindPicture,
	} {
		m.bindFunction(name, func(a Args) Value { return Bool(a.At(0).Kind() == kind) })
	}
	m.bindFunction("objectP", func(a Args) Value {
		v := a.At(0)
		return Bool(v.Object() != nil || v.Kind() == KindList || v.Kind() == KindWindow)
	})
	m.bindFunction("ilk", func(a Args) Value {
		v, ilk := a.At(0), m.Symbol(ilkOf(a.At(0)))
		if a.Len() == 1 {
			return ilk.Value()
		}
		asked := a.At(1).Symbol()
		return Bool(asked == ilk || asked != nil && asked.key == "list" && v.Kind() == KindList)
	})
}

func ilkOf(v Value) string {
	if l := v.List(); l != nil {
		return [...]string{linearList: "linearList", propList: "propList", pointList: "point", rectList: "rect"}[l.kind]
	}
	return [...]string{
		KindVoid: "void", KindInteger: "integer", KindFloat: "float", KindString: "string", KindSymbol: "symbol",
		KindObject: "object", KindCast: "cast", KindWindow: "window", KindPicture: "picture",
	}[v.Kind()]
}
