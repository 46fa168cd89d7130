// Package event describes what a person does to a title. Events are the only input
// that a running title has, so a list of them is a whole run.
package event

import "image"

// Kind says what happened.
type Kind uint8

// The kinds of event.
const (
	Move Kind = iota + 1 // the pointer went to At
	Down                 // the mouse button, where the pointer is
	Up
	KeyDown
	KeyUp
	Disc // another disc was put in the drive
)

// Event is one action.
type Event struct {
	Kind Kind
	// At counts from the stage's top left. Menus and windows may lie outside the stage.
	At  image.Point
	Key Key
	// Char is what the key typed, if that is not what it types on a US keyboard.
	Char rune
	Disc int // from 1
}
