package main

import (
	"context"
	"embed"
	"errors"
	"fmt"
	"io/fs"
	"net"
	"net/http"
	"strconv"
	"strings"
	"time"
)

//go:embed all:site
var embedded embed.FS

var errNoSite = errors.New("this program was built without the site; build it with ./build.sh")

func site() fs.FS {
	files, _ := fs.Sub(embedded, "site") // the name is valid
	return files
}

// usualPort is tried first, since a browser keeps its notebooks by port.
const usualPort = 8965

func serve(ctx context.Context, args []string, t terminal) error {
	flags := newFlags("serve", t)
	port := flags.Uint16P("port", "p", usualPort, "the `port`; 0 takes any that is free")
	if err := parse(flags, args); err != nil {
		return err
	}
	if flags.NArg() > 0 {
		return wrongCallf("serve takes no file; open a notebook from the page")
	}
	if _, err := fs.Stat(site(), "index.html"); err != nil {
		return errNoSite
	}
	listener, err := net.Listen("tcp", "127.0.0.1:"+strconv.Itoa(int(*port)))
	if err != nil && !flags.Changed("port") {
		fmt.Fprintf(t.err, "Port %d is taken, so notebooks kept in the browser under it will not be listed.\n", usualPort)
		listener, err = net.Listen("tcp", "127.0.0.1:0")
	}
	if err != nil {
		return err
	}
	fmt.Fprintf(t.out, "Staircase is at http://%s/ (Ctrl-C ends it)\n", listener.Addr())
	server := &http.Server{Handler: siteHandler(site()), ReadHeaderTimeout: 10 * time.Second}
	context.AfterFunc(ctx, func() { server.Close() })
	if err := server.Serve(listener); !errors.Is(err, http.ErrServerClosed) {
		return err
	}
	return nil
}

func siteHandler(site fs.FS) http.Handler {
	files := http.FileServerFS(site)
	return http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		w.Header().Set("Cache-Control", "no-cache")
		if strings.HasSuffix(r.URL.Path, ".webmanifest") {
			w.Header().Set("Content-Type", "application/manifest+json")
		}
		files.ServeHTTP(w, r)
	})
}
