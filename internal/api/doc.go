// Package api holds the record of the module's exported names, and the test that holds the code to it.
package api
