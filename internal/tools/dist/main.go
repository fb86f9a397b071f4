// Command dist builds the release archives into dist/, for each target such as linux-amd64.
// It is Go rather than shell so that it needs neither zip nor sha256sum, and gives the same bytes anywhere.
package main

import (
	"crypto/sha256"
	"errors"
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

const folder = "dist"

func main() {
	version := flag.String("version", "devel", "the release's name")
	flag.Parse()
	if err := release(*version, flag.Args()); err != nil {
		log.Fatal(err)
	}
}

func release(version string, targets []string) error {
	manual, err := readManual()
	if err = errors.Join(err, os.MkdirAll(folder, 0o777)); err != nil {
		return err
	}
	var sums strings.Builder
	for _, target := range targets {
		binary, err := compile(version, target)
		if err != nil {
			return fmt.Errorf("%s: %w", target, err)
		}
		pack, extension := tarGz, ".tar.gz"
		if strings.HasPrefix(target, "windows") {
			pack, extension, binary.name = zipped, ".zip", binary.name+".exe"
		}
		name := "catalogc-" + version + "-" + target
		archive, err := pack(name, append([]member{binary}, manual...))
		if err = errors.Join(err, os.WriteFile(filepath.Join(folder, name+extension), archive, 0o666)); err != nil {
			return err
		}
		fmt.Fprintf(&sums, "%x  %s\n", sha256.Sum256(archive), name+extension)
	}
	fmt.Print(sums.String())
	return os.WriteFile(filepath.Join(folder, "SHA256SUMS"), []byte(sums.String()), 0o666)
}

func readManual() ([]member, error) {
	paths, err := filepath.Glob("docs/*")
	if err != nil {
		return nil, err
	}
	var manual []member
	for _, path := range append([]string{"README.md"}, paths...) {
		data, err := os.ReadFile(path)
		if err != nil {
			return nil, err
		}
		manual = append(manual, member{filepath.ToSlash(path), 0o644, data})
	}
	return manual, nil
}

func compile(version, target string) (member, error) {
	path := filepath.Join(folder, target+".tmp")
	defer os.Remove(path)
	system, architecture, _ := strings.Cut(target, "-")
	cmd := exec.Command("go", "build", "-trimpath", "-ldflags", "-s -w -X main.release="+version, "-o", path, "./cmd/catalogc")
	cmd.Env, cmd.Stderr = append(os.Environ(), "CGO_ENABLED=0", "GOOS="+system, "GOARCH="+architecture), os.Stderr
	if err := cmd.Run(); err != nil {
		return member{}, err
	}
	data, err := os.ReadFile(path)
	return member{"catalogc", 0o755, data}, err
}
