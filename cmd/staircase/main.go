// Staircase runs, serves and exports notebooks about polynomial ideals.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"io"
	"os"
	"runtime"
	"strings"

	"github.com/spf13/pflag"

	"staircase/engine"
)

func main() {
	flags := pflag.NewFlagSet("run", pflag.ExitOnError)
	extra := flags.StringArrayP("eval", "e", nil, "a cell to run after the files")
	asJSON := flags.Bool("json", false, "one object a line")
	threads := flags.Int("threads", runtime.NumCPU(), "cores to use")
	_ = flags.Parse(os.Args[min(2, len(os.Args)):])
	var cells []string
	for _, name := range flags.Args() {
		data, err := os.ReadFile(name)
		if name == "-" {
			data, err = io.ReadAll(os.Stdin)
		}
		if err != nil {
			fmt.Fprintln(os.Stderr, err)
			os.Exit(2)
		}
		text := string(data)
		if lines := strings.SplitN(text, "\n", 3); strings.HasSuffix(name, ".ms") && len(lines) == 3 {
			field := strings.Replace("GF("+strings.TrimSpace(lines[1])+")", "GF(0)", "Q", 1)
			text = "ring " + field + "[" + lines[0] + "]\nsystem := ideal(" + lines[2] + ")"
		}
		cells = append(cells, text)
	}
	status, ctx := 0, context.Background()
	run := engine.Run{Cells: append(cells, *extra...), Output: func(o *engine.Output) {
		var text strings.Builder
		object := map[string]any{"line": o.Line, "notes": o.Notes}
		if o.Error != nil {
			status, object["error"] = 1, o.Error.Message
			text.WriteString("error: " + o.Error.Message)
		} else if o.HasValue() {
			_ = o.Write(ctx, &text, engine.Text)
			object["text"] = text.String()
		}
		if *asJSON {
			_ = json.NewEncoder(os.Stdout).Encode(object)
		} else {
			fmt.Println(text.String())
		}
	}}
	_ = engine.NewSession(engine.Options{Threads: *threads}).Run(ctx, run)
	os.Exit(status)
}
