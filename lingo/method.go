package lingo

import (
	"fmt"
	"strings"

	"github.com/projectionist/projectionist/lingo/bytecode"
)

// invoke performs "object(method, …)". args begins with the method's name.
func (m *Machine) invoke(o *Object, args []Value) (Value, error) {
	if len(args) == 0 || args[0].Kind() != KindSymbol && args[0].Kind() != KindString {
		return Value{}, fmt.Errorf("a method of %s is needed as the first argument", o.name)
	}
	name := args[0].Symbol()
	if name == nil {
		if name = m.symbols[bytecode.Fold(args[0].chars())]; name == nil {
			name = &Symbol{name: args[0].chars(), key: bytecode.Fold(args[0].chars())}
		}
	}
	if o.native != nil {
		if method := o.native.Method(name.key); method != nil {
			v, err := method(Args{m, args[1:]})
			if name.key == "mdispose" && o.kind == instanceObject {
				o.dispose()
			}
			return v, err
		}
		return m.standardMethod(o, name, args[1:])
	}
	ending := givesResult
	if name == m.known.mNew && o.hasMethods() {
		o, ending = m.newObject(instanceObject, o.script), givesReceiver
	}
	if h, owner := m.answer(o, name); h != nil {
		if name.key == "mdispose" && o.kind == instanceObject {
			ending = disposesReceiver
		}
		args[0] = o.Value()
		m.callNext(h, owner, args, ending)
		return Value{}, nil
	}
	if ending == givesReceiver {
		return o.Value(), nil
	}
	return m.standardMethod(o, name, args[1:])
}

// standardMethod performs the methods that every factory and XObject has.
func (m *Machine) standardMethod(o *Object, name *Symbol, values []Value) (Value, error) {
	args := Args{m, values}
	switch name.key {
	case "mget":
		if i := args.Int(0); i >= 0 && i < len(o.array) {
			return o.array[i], nil
		}
		return integer(0), nil
	case "mput":
		i := args.Int(0)
		if i < 0 {
			return Value{}, errIndex(i)
		}
		if m.grow(i) {
			m.Charge(valueBytes * max(1, i-len(o.array)))
			o.array = padded(o.array, i+1)
			o.array[i] = args.At(1)
		}
	case "mdispose":
		if o.kind == instanceObject {
			o.dispose()
		}
	case "mname":
		return String(o.name), nil
	case "mmessagelist":
		return String(o.messageList()), nil
	case "mdescribe":
		m.host.Print("Factory: " + o.name)
		for line := range strings.SplitSeq(strings.TrimSuffix(o.messageList(), "\r"), "\r") {
			m.host.Print(line)
		}
	case "mrespondsto", "minstancerespondsto":
		return Bool(o.respondsTo(bytecode.Fold(args.Text(0)))), nil
	case "mperform":
		return m.invoke(o, values)
	default:
		return Value{}, fmt.Errorf("%s has no method %s", o.name, name.name)
	}
	return Value{}, nil
}

func (o *Object) messageList() string {
	if o.native != nil {
		return o.native.MessageList()
	}
	var list strings.Builder
	for _, h := range o.script.handlers {
		list.WriteString(h.code.Name + "\r")
	}
	return list.String()
}

// IsStandardMethod reports whether every factory and XObject has a method, named in lower case.
func IsStandardMethod(key string) bool {
	switch key {
	case "mnew", "mget", "mput", "mdispose", "mname", "mmessagelist", "mdescribe", "mrespondsto", "minstancerespondsto", "mperform":
		return true
	}
	return false
}

func (o *Object) respondsTo(key string) bool {
	if IsStandardMethod(key) {
		return true
	}
	if o.native != nil {
		return o.native.Method(key) != nil
	}
	for _, h := range o.script.handlers {
		if h.name.key == key {
			return true
		}
	}
	return false
}
