package install

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"golang.org/x/sys/windows"
	"golang.org/x/sys/windows/registry"

	"github.com/projectionist/projectionist/internal/typed"
)

const (
	classes = `Software\Classes\`
	progID  = "Projectionist.Title"
)

// value is a text in the registry, under the user's classes.
type value struct {
	key, name, text string
	// yields is set where another program may have the place, and keeps it.
	yields bool
}

// values makes the player the default for movies, if they have none. For disc images it is one more choice,
// and programs and folders get a line in their menu.
func values(program string) []value {
	command, picture := `"`+strings.ReplaceAll(program, "%", "%%")+`" "%1"`, `"`+program+`",0`
	all := []value{
		{key: progID, text: "Director title"},
		{key: progID + `\DefaultIcon`, text: picture},
		{key: progID + `\shell\open`, name: "FriendlyAppName", text: "Projectionist"},
		{key: progID + `\shell\open\command`, text: command},
	}
	for _, extension := range []string{".dir", ".dxr", ".mmm"} {
		all = append(all, value{key: extension, text: progID, yields: true})
	}
	for _, extension := range []string{".dir", ".dxr", ".mmm", ".iso", ".cue", ".toast"} {
		all = append(all, value{key: extension + `\OpenWithProgids`, name: progID})
	}
	for _, kind := range []string{`SystemFileAssociations\.exe`, "Directory"} {
		verb := kind + `\shell\Projectionist`
		all = append(all, value{key: verb, text: "Play with Projectionist"}, value{key: verb, name: "Icon", text: picture},
			value{key: verb, name: "NeverDefault"}, value{key: verb + `\command`, text: command})
	}
	return all
}

func (v value) read(root registry.Key, path string) (string, bool) {
	key, err := registry.OpenKey(root, path, registry.QUERY_VALUE)
	if err != nil {
		return "", false
	}
	defer key.Close() //nolint:errcheck // it was only read
	text, _, err := key.GetStringValue(v.name)
	return text, err == nil
}

// taken reports whether another program has the place, for this user or for all.
func (v value) taken() bool {
	own, _ := v.read(registry.CURRENT_USER, classes+v.key)
	shared, _ := v.read(registry.LOCAL_MACHINE, classes+v.key)
	return v.yields && own != v.text && own+shared != ""
}

func (v value) write() error {
	key, _, err := registry.CreateKey(registry.CURRENT_USER, classes+v.key, registry.SET_VALUE)
	if err != nil {
		return err
	}
	return errors.Join(key.SetStringValue(v.name, v.text), key.Close())
}

// remove takes the value away, with the keys that it leaves empty.
func (v value) remove() error {
	key, err := registry.OpenKey(registry.CURRENT_USER, classes+v.key, registry.SET_VALUE)
	if err != nil {
		return err
	}
	err = errors.Join(key.DeleteValue(v.name), key.Close())
	for path := v.key; path != "." && isEmpty(classes+path); path = filepath.Dir(path) {
		err = errors.Join(err, registry.DeleteKey(registry.CURRENT_USER, classes+path))
	}
	return err
}

func isEmpty(path string) bool {
	key, err := registry.OpenKey(registry.CURRENT_USER, path, registry.READ)
	if err != nil {
		return false
	}
	defer key.Close() //nolint:errcheck // it was only read
	info, err := key.Stat()
	return err == nil && info.SubKeyCount+info.ValueCount == 0
}

func (v value) named(err error) error {
	return fmt.Errorf(`HKEY_CURRENT_USER\%s%s: %w`, classes, v.key, err)
}

func menuEntry() (string, error) {
	folder, err := windows.KnownFolderPath(windows.FOLDERID_Programs, windows.KF_FLAG_CREATE)
	if err != nil {
		return "", fmt.Errorf("the Start menu's folder: %w", err)
	}
	return filepath.Join(folder, "Projectionist.lnk"), nil
}

// Install registers a program.
func Install(program string, report Report) error {
	defer tellExplorer()
	for _, v := range values(program) {
		if v.taken() {
			report.Warn(fmt.Sprintf("%s files open with another program, and stay so; the player is under \"Open with\"", v.key))
		} else if err := v.write(); err != nil {
			return v.named(err)
		}
	}
	report.Done(`registered the file types in HKEY_CURRENT_USER\` + classes)
	link, err := menuEntry()
	if err == nil {
		err = typed.Named(link, writeShortcut(link, program))
	}
	if err == nil {
		report.Done("wrote " + link)
	}
	return err
}

// Uninstall takes away what Install made. It leaves saves and settings.
func Uninstall(report Report) error {
	defer tellExplorer()
	removed := false
	for _, v := range slices.Backward(values("")) {
		if text, found := v.read(registry.CURRENT_USER, classes+v.key); found && (!v.yields || text == v.text) {
			if err := v.remove(); err != nil {
				return v.named(err)
			}
			removed = true
		}
	}
	if removed {
		report.Done(`removed the file types from HKEY_CURRENT_USER\` + classes)
	}
	link, err := menuEntry()
	if err != nil {
		return err
	}
	if err = os.Remove(link); err == nil {
		report.Done("removed " + link)
	} else if !errors.Is(err, fs.ErrNotExist) {
		return typed.Named(link, err)
	}
	return nil
}

func tellExplorer() {
	const associationsChanged = 0x08000000
	_, _, _ = windows.NewLazySystemDLL("shell32.dll").NewProc("SHChangeNotify").Call(associationsChanged, 0, 0, 0) // it has no result
}
