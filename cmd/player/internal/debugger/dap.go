package debugger

import (
	"bufio"
	"encoding/json"
	"errors"
	"io"
	"sync"

	"github.com/google/go-dap"
)

// The protocol's one thread, and its references to variables. Those from firstCall on are the calls', innermost first.
const (
	thread = 1

	globalsReference = 1
	spritesReference = 2
	firstCall        = 3
)

// Adapter speaks the Debug Adapter Protocol.
type Adapter struct {
	mu   sync.Mutex
	out  io.Writer
	sent int

	d            *Debugger
	stopsOnEntry bool
}

// NewAdapter makes an adapter that writes to a stream.
func NewAdapter(out io.Writer) *Adapter { return &Adapter{out: out} }

// Write passes text on to the editor's console. Any goroutine may call it.
func (a *Adapter) Write(text []byte) (int, error) {
	a.event("output", &dap.OutputEvent{Body: dap.OutputEventBody{Category: "stdout", Output: string(text)}})
	return len(text), nil
}

func (a *Adapter) send(header *dap.ProtocolMessage, kind string, message dap.Message) {
	a.mu.Lock()
	defer a.mu.Unlock()
	a.sent++
	header.Seq, header.Type = a.sent, kind
	_ = dap.WriteProtocolMessage(a.out, message) // an editor that has gone also ends the input
}

func (a *Adapter) event(name string, e dap.EventMessage) {
	e.GetEvent().Event = name
	a.send(&e.GetEvent().ProtocolMessage, "event", e)
}

func (a *Adapter) respond(to *dap.Request, response dap.ResponseMessage, err error) {
	if err != nil {
		response = &dap.ErrorResponse{Response: dap.Response{Message: err.Error()}}
	}
	head := response.GetResponse()
	head.RequestSeq, head.Command, head.Success = to.Seq, to.Command, err == nil
	a.send(&head.ProtocolMessage, "response", response)
}

// Serve answers requests until the editor leaves or the run is over. It is for a goroutine of its own.
func (a *Adapter) Serve(d *Debugger, in io.Reader) {
	a.d = d
	configured, requests := make(chan struct{}), bufio.NewReader(in)
	configure := sync.OnceFunc(func() { close(configured) })
	go func() {
		defer d.do(func() { d.order = quit })
		defer configure()
		for {
			message, err := dap.ReadProtocolMessage(requests)
			if unknown := (*dap.DecodeProtocolMessageFieldError)(nil); errors.As(err, &unknown) {
				a.respond(&dap.Request{ProtocolMessage: dap.ProtocolMessage{Seq: unknown.Seq}, Command: unknown.FieldValue}, nil, err)
			} else if request, ok := message.(dap.RequestMessage); err != nil || ok && !a.handle(request, configure) {
				return
			}
		}
	}()
	<-configured
	first := true
	for reason := range d.stops {
		if first && !a.stopsOnEntry {
			d.do(func() { d.order = max(d.order, run) })
		} else {
			a.event("stopped", &dap.StoppedEvent{Body: dap.StoppedEventBody{Reason: reason, ThreadId: thread, AllThreadsStopped: true}})
		}
		first = false
	}
	a.event("terminated", &dap.TerminatedEvent{})
}

// handle answers a request, and reports whether more may follow.
func (a *Adapter) handle(message dap.RequestMessage, configure func()) bool {
	request := message.GetRequest()
	switch r := message.(type) {
	case *dap.InitializeRequest:
		a.respond(request, &dap.InitializeResponse{Body: dap.Capabilities{
			SupportsConfigurationDoneRequest: true, SupportsFunctionBreakpoints: true, SupportsDataBreakpoints: true,
			SupportsStepBack: true, SupportsEvaluateForHovers: true, SupportsLoadedSourcesRequest: true, SupportsTerminateRequest: true,
		}}, nil)
		a.event("initialized", &dap.InitializedEvent{})
	case *dap.LaunchRequest:
		var launch struct{ StopOnEntry bool }
		_ = json.Unmarshal(r.Arguments, &launch) // it has no other arguments: the command line names the title
		a.stopsOnEntry = launch.StopOnEntry
		a.respond(request, new(dap.Response), nil)
	case *dap.AttachRequest, *dap.SetExceptionBreakpointsRequest:
		a.respond(request, new(dap.Response), nil)
	case *dap.ConfigurationDoneRequest:
		a.respond(request, new(dap.Response), nil)
		configure()
	case *dap.PauseRequest:
		a.respond(request, new(dap.Response), nil)
		a.d.Pause()
	case *dap.DisconnectRequest, *dap.TerminateRequest:
		a.respond(request, new(dap.Response), nil)
		return false
	default:
		if !a.d.do(func() { response, err := a.answer(message); a.respond(request, response, err) }) {
			a.respond(request, nil, errors.New("the run is over"))
		}
	}
	return true
}
