package debugger

import (
	"cmp"
	"errors"
	"fmt"
	"strings"

	"github.com/google/go-dap"

	"github.com/projectionist/projectionist/engine"
)

// answer runs on the engine's goroutine.
func (a *Adapter) answer(message dap.RequestMessage) (dap.ResponseMessage, error) {
	d, command := a.d, message.GetRequest().Command
	if how, ok := map[string]order{
		"continue": run, "next": stepOver, "stepIn": stepIn, "stepOut": stepOut, "stepBack": stepBack, "reverseContinue": runBack,
	}[command]; ok {
		if d.order == stay {
			d.order = how
		}
		return &dap.ContinueResponse{Body: dap.ContinueResponseBody{AllThreadsContinued: true}}, nil
	}
	switch r := message.(type) {
	case *dap.ThreadsRequest:
		return &dap.ThreadsResponse{Body: dap.ThreadsResponseBody{Threads: []dap.Thread{{Id: thread, Name: "Lingo"}}}}, nil
	case *dap.StackTraceRequest:
		frames := a.frames()
		return &dap.StackTraceResponse{Body: dap.StackTraceResponseBody{StackFrames: frames, TotalFrames: len(frames)}}, nil
	case *dap.ScopesRequest:
		return &dap.ScopesResponse{Body: dap.ScopesResponseBody{Scopes: []dap.Scope{
			{Name: "Locals", VariablesReference: max(firstCall, r.Arguments.FrameId)},
			{Name: "Globals", VariablesReference: globalsReference}, {Name: "Sprites", VariablesReference: spritesReference},
		}}}, nil
	case *dap.VariablesRequest:
		return &dap.VariablesResponse{Body: dap.VariablesResponseBody{Variables: a.variables(r.Arguments.VariablesReference)}}, nil
	case *dap.EvaluateRequest:
		call := max(0, r.Arguments.FrameId-firstCall)
		result, err := d.evaluate(call, r.Arguments.Expression, true)
		if err != nil && r.Arguments.Context == "repl" {
			result, err = d.evaluate(call, r.Arguments.Expression, false)
		}
		return &dap.EvaluateResponse{Body: dap.EvaluateResponseBody{Result: result}}, err
	case *dap.SourceRequest:
		if id := r.Arguments.SourceReference; id >= 1 && id <= len(d.sources.all) {
			return &dap.SourceResponse{Body: dap.SourceResponseBody{Content: strings.Join(d.sources.all[id-1].lines, "\n")}}, nil
		}
		return nil, errors.New("there is no such script")
	case *dap.LoadedSourcesRequest:
		all := []dap.Source{}
		for _, s := range d.sources.all {
			all = append(all, *s.forProtocol())
		}
		return &dap.LoadedSourcesResponse{Body: dap.LoadedSourcesResponseBody{Sources: all}}, nil
	}
	return a.answerBreakpoints(message)
}

func (a *Adapter) answerBreakpoints(message dap.RequestMessage) (dap.ResponseMessage, error) {
	var texts []string
	switch r := message.(type) {
	case *dap.SetBreakpointsRequest:
		for _, b := range r.Arguments.Breakpoints {
			texts = append(texts, fmt.Sprint(r.Arguments.Source.Name, ":", b.Line))
		}
		return &dap.SetBreakpointsResponse{Body: dap.SetBreakpointsResponseBody{Breakpoints: a.set("source "+r.Arguments.Source.Name, texts)}}, nil
	case *dap.SetFunctionBreakpointsRequest:
		for _, b := range r.Arguments.Breakpoints {
			texts = append(texts, b.Name)
		}
		return &dap.SetFunctionBreakpointsResponse{Body: dap.SetFunctionBreakpointsResponseBody{Breakpoints: a.set("functions", texts)}}, nil
	case *dap.DataBreakpointInfoRequest:
		body := dap.DataBreakpointInfoResponseBody{Description: "only globals can be watched"}
		if r.Arguments.VariablesReference <= globalsReference {
			body.DataId, body.Description = r.Arguments.Name, r.Arguments.Name
		}
		return &dap.DataBreakpointInfoResponse{Body: body}, nil
	case *dap.SetDataBreakpointsRequest:
		for _, b := range r.Arguments.Breakpoints {
			texts = append(texts, "watch "+b.DataId)
		}
		return &dap.SetDataBreakpointsResponse{Body: dap.SetDataBreakpointsResponseBody{Breakpoints: a.set("data", texts)}}, nil
	}
	return nil, fmt.Errorf("%s is not supported", message.GetRequest().Command)
}

// set replaces one of the protocol's lists of breakpoints.
func (a *Adapter) set(owner string, texts []string) []dap.Breakpoint {
	a.d.points.remove(func(b breakpoint) bool { return b.owner == owner })
	made := []dap.Breakpoint{}
	for _, text := range texts {
		b, err := parseBreakpoint(text)
		if b.owner = owner; err == nil {
			b.id, err = a.d.points.add(b, a.d.session.Player)
		}
		if made = append(made, dap.Breakpoint{Id: b.id, Verified: err == nil, Line: b.line}); err != nil {
			made[len(made)-1].Message = err.Error()
		}
	}
	return made
}

func (s *source) forProtocol() *dap.Source { return &dap.Source{Name: s.name, SourceReference: s.id} }

func (a *Adapter) frames() []dap.StackFrame {
	d := a.d
	if d.at == nil {
		place := d.session.Player.Place()
		return []dap.StackFrame{{Id: firstCall, Name: fmt.Sprintf("%s, frame %d", place.Movie, place.Frame), PresentationHint: "label"}}
	}
	var frames []dap.StackFrame
	for i, c := range d.at.Calls() {
		text := d.sources.of(&c)
		frames = append(frames, dap.StackFrame{Id: firstCall + i, Name: cmp.Or(c.Handler, "loose code"), Source: text.forProtocol(), Line: text.lineOf(&c), Column: 1})
	}
	return frames
}

func (a *Adapter) variables(reference int) []dap.Variable {
	d := a.d
	var all []engine.Variable
	switch call := reference - firstCall; {
	case reference == globalsReference:
		all = d.session.Player.Globals()
	case reference == spritesReference:
		for _, s := range d.session.Player.Sprites() {
			all = append(all, engine.Variable{Name: fmt.Sprint("sprite ", s.Channel), Value: describeSprite(s)})
		}
	case d.at != nil && call >= 0 && call < d.at.Depth:
		all = d.at.Calls()[call].Variables
	}
	variables := []dap.Variable{}
	for _, v := range all {
		variables = append(variables, dap.Variable{Name: v.Name, Value: v.Value})
	}
	return variables
}
