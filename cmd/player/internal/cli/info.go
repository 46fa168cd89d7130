package cli

import (
	"cmp"
	"encoding/json"
	"fmt"
	"strings"

	"github.com/spf13/cobra"

	"github.com/projectionist/projectionist/cmd/player/internal/source"
	"github.com/projectionist/projectionist/internal/charset"
	"github.com/projectionist/projectionist/projector"
)

type stageSize struct {
	Width  int `json:"width"`
	Height int `json:"height"`
}

// titleInfo is what "info --json" prints for a title. Counts are of the starting movie.
type titleInfo struct {
	Kind      string    `json:"kind"`
	Name      string    `json:"name"`
	Start     string    `json:"start"`
	Version   int       `json:"version"`
	Platform  string    `json:"platform"`
	Stage     stageSize `json:"stage"`
	Depth     int       `json:"depth"`
	Tempo     int       `json:"tempo"`
	Frames    int       `json:"frames"`
	Members   int       `json:"members"`
	Labels    int       `json:"labels"`
	Protected bool      `json:"protected"`
	Digest    string    `json:"digest"`
	Movies    []string  `json:"movies"`
}

// clipInfo is what it prints for a clip.
type clipInfo struct {
	Kind       string    `json:"kind"`
	Name       string    `json:"name"`
	Container  string    `json:"container"`
	Stage      stageSize `json:"stage"`
	Depth      int       `json:"depth"`
	Frames     int       `json:"frames"`
	Seconds    float64   `json:"seconds"`
	VideoCodec string    `json:"videoCodec"`
	SoundCodec string    `json:"soundCodec"`
	Problems   []string  `json:"problems"`
}

func infoCommand(c console) *cobra.Command {
	var flags titleFlags
	var asJSON bool
	command := &cobra.Command{
		Use: "info PATH", Short: "Say what a title or clip is", Args: cobra.ExactArgs(1),
		RunE: func(_ *cobra.Command, paths []string) error {
			s, err := flags.open(paths...)
			if err != nil {
				return err
			}
			defer s.Close() //nolint:errcheck // only read
			if s.Clip != nil {
				return show(c, describeClip(s), asJSON)
			}
			return show(c, describeTitle(s.Title), asJSON)
		},
	}
	flags.add(command.Flags())
	command.Flags().BoolVar(&asJSON, "json", false, "print JSON")
	return command
}

// result is what a command prints: as JSON, or as rows of a name and a value.
type result interface{ rows() [][2]string }

func show(c console, r result, asJSON bool) error {
	if asJSON {
		return c.jsonEncoder().Encode(r)
	}
	for _, row := range r.rows() {
		c.printf("%-10s %s\n", row[0], charset.Printable(row[1]))
	}
	return nil
}

func describeTitle(t *projector.Title) titleInfo {
	m := t.Start
	info := titleInfo{
		Kind: "movie", Name: t.Name, Start: m.Name, Version: int(m.Version), Platform: t.Platform.String(),
		Stage: stageSize{m.Stage.Dx(), m.Stage.Dy()}, Depth: int(m.Depth), Tempo: m.Rate,
		Frames: m.Score.Len(), Members: m.Cast.Len(), Labels: len(m.Labels), Protected: m.Protected, Digest: t.Digest(),
	}
	if t.Program().IsProjector {
		info.Kind = "projector"
	}
	for _, path := range t.Movies() {
		info.Movies = append(info.Movies, path.Name())
	}
	return info
}

func (i titleInfo) rows() [][2]string {
	kind := fmt.Sprintf("Director %d %s for %s", i.Version, i.Kind, map[string]string{"mac": "the Mac", "win": "Windows"}[i.Platform])
	if i.Protected {
		kind += ", protected"
	}
	return [][2]string{
		{"name", i.Name}, {"kind", kind}, {"start", i.Start},
		{"stage", fmt.Sprintf("%d x %d, %d bits, %d frames a second", i.Stage.Width, i.Stage.Height, i.Depth, i.Tempo)},
		{"frames", fmt.Sprint(i.Frames)}, {"members", fmt.Sprint(i.Members)}, {"labels", fmt.Sprint(i.Labels)},
		{"digest", i.Digest}, {"movies", strings.Join(i.Movies, ", ")},
	}
}

func describeClip(s *source.Source) clipInfo {
	i := s.Clip.Info()
	info := clipInfo{
		Kind: "clip", Name: s.Name, Container: i.Container, Stage: stageSize{i.Size.X, i.Size.Y}, Depth: i.Depth, Frames: i.Frames,
		Seconds: float64(i.Microseconds) / 1e6, VideoCodec: i.VideoCodec, SoundCodec: i.SoundCodec, Problems: []string{},
	}
	for _, problem := range s.Clip.Problems() {
		info.Problems = append(info.Problems, problem.Error())
	}
	return info
}

func (i clipInfo) rows() [][2]string {
	rows := [][2]string{{"name", i.Name}, {"kind", i.Container + " clip"}, {"length", fmt.Sprintf("%.2f seconds", i.Seconds)}}
	if i.VideoCodec != "" {
		rows = append(rows, [2]string{"picture", fmt.Sprintf("%s, %d x %d, %d bits, %d frames", i.VideoCodec, i.Stage.Width, i.Stage.Height, i.Depth, i.Frames)})
	}
	rows = append(rows, [2]string{"sound", cmp.Or(i.SoundCodec, "none")})
	for _, problem := range i.Problems {
		rows = append(rows, [2]string{"problem", problem})
	}
	return rows
}

func (c console) jsonEncoder() *json.Encoder {
	encoder := json.NewEncoder(c.out)
	encoder.SetIndent("", "  ")
	return encoder
}
