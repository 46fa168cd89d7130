package bytecode

// Op is an operation. Those from 0x40 take an operand, whose width is not part of the Op.
type Op uint8

// The operations of Director 4.
const (
	Exit        Op = 0x01
	ExitMethod  Op = 0x02
	PushZero    Op = 0x03
	Mul         Op = 0x04
	Add         Op = 0x05
	Sub         Op = 0x06
	Div         Op = 0x07
	Mod         Op = 0x08
	Negate      Op = 0x09
	Join        Op = 0x0A
	JoinSpaced  Op = 0x0B
	Less        Op = 0x0C
	LessEqual   Op = 0x0D
	NotEqual    Op = 0x0E
	Equal       Op = 0x0F
	Greater     Op = 0x10
	GreaterEq   Op = 0x11
	And         Op = 0x12
	Or          Op = 0x13
	Not         Op = 0x14
	Contains    Op = 0x15
	Starts      Op = 0x16
	GetChunk    Op = 0x17
	Hilite      Op = 0x18
	Intersects  Op = 0x19
	Within      Op = 0x1A
	GetField    Op = 0x1B
	BeginTell   Op = 0x1C
	EndTell     Op = 0x1D
	MakeList    Op = 0x1E
	MakeProps   Op = 0x1F
	PushInt     Op = 0x41
	PackCommand Op = 0x42 // the call will push nothing
	PackValue   Op = 0x43 // the call will push one value
	PushConst   Op = 0x44
	PushSymbol  Op = 0x45
	PushName    Op = 0x46
	GetLoose    Op = 0x48 // an undeclared global
	GetGlobal   Op = 0x49
	GetProperty Op = 0x4A
	GetArg      Op = 0x4B
	GetLocal    Op = 0x4C
	SetLoose    Op = 0x4E
	SetGlobal   Op = 0x4F
	SetProperty Op = 0x50
	SetArg      Op = 0x51
	SetLocal    Op = 0x52
	Jump        Op = 0x53
	JumpBack    Op = 0x54
	JumpUnless  Op = 0x55
	CallOwn     Op = 0x56
	Call        Op = 0x57
	CallVar     Op = 0x58
	Put         Op = 0x59
	PutChunk    Op = 0x5A
	DeleteChunk Op = 0x5B
	GetNumbered Op = 0x5C
	SetNumbered Op = 0x5D
	GetThe      Op = 0x5F
	SetThe      Op = 0x60
	GetTheOf    Op = 0x61
	SetTheOf    Op = 0x62
	CallTold    Op = 0x63
	Peek        Op = 0x64
	Pop         Op = 0x65
	TheFunction Op = 0x66
)

// Stride is what the index of a constant, argument or local is multiplied by in an operand.
const Stride = 6

// VarKind is the kind of variable that CallVar, Put, PutChunk and DeleteChunk act on.
type VarKind uint8

// The kinds of variable.
const (
	VarName VarKind = iota + 1 // a global, or a name that the compiler did not know
	VarGlobal
	VarProperty
	VarArg
	VarLocal
	VarField
)

// PutMode is the upper half of the operand of Put and PutChunk.
type PutMode uint8

// The modes of put.
const (
	Into PutMode = iota + 1
	After
	Before
)

// Instruction is one decoded instruction.
type Instruction struct {
	Offset  int
	Op      Op
	Operand int
}
