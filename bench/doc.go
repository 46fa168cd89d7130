// Package bench measures the player as a whole process, beside Lua where that is installed. Run "make bench".
package bench
