// Package home says where the player keeps what belongs to its user.
package home

import (
	"path/filepath"

	"github.com/adrg/xdg"
)

const product = "projectionist"

// Data is the folder for all that the player stores.
func Data() string { return filepath.Join(xdg.DataHome, product) }

// Config is the folder for what the user may edit.
func Config() string { return filepath.Join(xdg.ConfigHome, product) }

// Title is a title's own folder. It goes by the title's digest, and so follows the title when that is moved.
func Title(digest string) string { return filepath.Join(Data(), "titles", digest) }

// Saves is where a title's own writes go.
func Saves(digest string) string { return filepath.Join(Title(digest), "saves") }
