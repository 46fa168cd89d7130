package shell

import (
	"fmt"

	"github.com/projectionist/projectionist/audio/speaker"
)

// sound is the speaker, which is opened at the first tick.
type sound struct {
	out     *speaker.Speaker
	opening chan error
	failed  bool
	scaled  []int16
}

// play gives an error at most once. A device that is slow to open does not hold up the title.
func (s *sound) play(samples []int16, volume int) error {
	if s.opening == nil {
		s.opening = make(chan error, 1)
		go func() {
			var err error
			s.out, err = speaker.Open()
			s.opening <- err
			close(s.opening)
		}()
	}
	select {
	case err := <-s.opening:
		if s.failed = s.failed || err != nil; err != nil {
			return fmt.Errorf("playing without sound: %w", err)
		}
	default:
		return nil
	}
	if s.failed {
		return nil
	}
	s.scaled = s.scaled[:0]
	for _, sample := range samples {
		s.scaled = append(s.scaled, int16(int(sample)*volume*volume/10_000)) // the ear hears about the square root
	}
	if err := s.out.Write(s.scaled); err != nil {
		return fmt.Errorf("playing on without sound: %w", err)
	}
	return nil
}

func (s *sound) close() {
	select {
	case err := <-s.opening:
		if err == nil && s.out != nil {
			s.out.Close()
		}
	default:
	}
}
