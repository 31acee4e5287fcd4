package main

import (
	"bufio"
	"context"
	"crypto/sha256"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"time"
	"unicode"
)

// The columns that are not peers.
const (
	oneThread  = "Native"
	twoThreads = "2 threads"
	chromium   = "Chromium"
)

// A result is the best run of one program on one case.
type result struct {
	seconds, megabytes float64
	answer             string
	failure            string // empty if it finished
}

// race runs all programs on a case in turns, so that they share any noise.
func race(c Case, columns []string, scratch string) map[string]result {
	results := make(map[string]result)
	var nativeHash string
	for round := range *runs {
		for _, column := range columns {
			best, seen := results[column]
			// A long run varies little.
			if seen && (best.failure != "" || best.seconds > 10) {
				continue
			}
			var attempts []result
			if column == chromium {
				r := runInBrowser(c, scratch)
				if r.answer == nativeHash {
					r.answer = results[oneThread].answer
				}
				attempts = append(attempts, r)
			} else if job, ok := jobOf(c, column); ok {
				for _, command := range job.Commands {
					attempts = append(attempts, runProcess(job, command, scratch, round == 0))
				}
			}
			if column == oneThread && round == 0 {
				nativeHash = read(scratch, squeezedHash)
			}
			for _, r := range attempts {
				if round > 0 {
					r.answer = best.answer
				}
				if !seen || best.failure != "" || r.failure == "" && r.seconds < best.seconds {
					best, seen, results[column] = r, true, r
				}
			}
		}
	}
	return results
}

func jobOf(c Case, column string) (Job, bool) {
	threads, ours := map[string]string{oneThread: "1", twoThreads: "2"}[column]
	if !ours {
		job, ok := c.Peers[column]
		return job, ok
	}
	path, _ := filepath.Abs(*program)
	return Job{c.Source, [][]string{{path, "run", "--threads", threads, "input"}}, c.Answer}, true
}

// runProcess times a whole process that prints to a file.
func runProcess(job Job, command []string, scratch string, withAnswer bool) result {
	os.Remove(filepath.Join(scratch, "output"))
	stdout, err := os.Create(filepath.Join(scratch, "stdout"))
	if err == nil {
		defer stdout.Close()
		err = os.WriteFile(filepath.Join(scratch, "input"), []byte(job.Input), 0o600)
	}
	if err != nil {
		return result{failure: err.Error()}
	}
	ctx, cancel := context.WithTimeout(context.Background(), *limit)
	defer cancel()
	process := exec.CommandContext(ctx, command[0], command[1:]...)
	process.Dir, process.Stdout = scratch, stdout
	start := time.Now()
	err = process.Run()
	r := result{seconds: time.Since(start).Seconds()}
	switch {
	case ctx.Err() != nil:
		return result{failure: fmt.Sprintf(">%g", limit.Seconds())}
	case err != nil:
		return result{failure: err.Error()}
	case withAnswer:
		r.answer = read(scratch, job.Answer)
	}
	r.megabytes = peakMegabytes(process.ProcessState)
	return r
}

func read(scratch string, answer Answer) string {
	file, err := os.Open(filepath.Join(scratch, "output"))
	if err != nil {
		file, err = os.Open(filepath.Join(scratch, "stdout"))
	}
	if err != nil {
		return err.Error()
	}
	defer file.Close()
	return answer(file)
}

// squeezedHash is the hash that web/bench/run.mjs reports. Like the other answers it
// streams, because a child's peak memory is never below that of this process.
func squeezedHash(output io.Reader) string {
	hash := sha256.New()
	in, out := bufio.NewReader(output), bufio.NewWriter(hash)
	for c, err := in.ReadByte(); err == nil; c, err = in.ReadByte() {
		if c > unicode.MaxASCII || !unicode.IsSpace(rune(c)) {
			out.WriteByte(c)
		}
	}
	out.Flush()
	return fmt.Sprintf("%x", hash.Sum(nil))
}

func runInBrowser(c Case, scratch string) result {
	jobs, _ := json.Marshal([]map[string]string{{"name": c.Name, "source": c.Source}})
	path := filepath.Join(scratch, "jobs.json")
	if err := os.WriteFile(path, jobs, 0o600); err != nil {
		return result{failure: err.Error()}
	}
	node := exec.Command("node", "web/bench/run.mjs", *site, path)
	node.Stderr = os.Stderr
	output, err := node.Output()
	var line struct {
		Seconds, MemoryMB float64
		SHA256, Error     string
	}
	if err == nil {
		err = json.Unmarshal(output, &line)
	}
	if err != nil {
		return result{failure: err.Error()}
	}
	return result{line.Seconds, line.MemoryMB, line.SHA256, strings.TrimSpace(line.Error)}
}
