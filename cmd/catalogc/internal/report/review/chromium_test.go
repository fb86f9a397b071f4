package review

import (
	"bufio"
	"encoding/json"
	"net/url"
	"os"
	"os/exec"
	"path/filepath"
	"runtime"
	"testing"
	"time"
)

// A browser drives one tab of a headless Chromium through the DevTools protocol, over a pipe.
type browser struct {
	commands *os.File
	replies  *bufio.Reader
	session  string
	calls    int
	// complaints are the uncaught exceptions, and the errors that the browser logged.
	complaints []string
}

// object is the parameters of a command.
type object = map[string]any

type message struct {
	ID     int
	Method string
	Params json.RawMessage
	Result json.RawMessage
	Error  json.RawMessage
}

// hangLimit ends a test whose browser has stopped answering.
const hangLimit = 3 * time.Minute

func findChromium(t *testing.T) string {
	t.Helper()
	if testing.Short() || runtime.GOOS == "windows" {
		t.Skip("starting a browser is slow, and its pipe needs Unix")
	}
	for _, name := range []string{"chromium", "google-chrome"} {
		if path, err := exec.LookPath(name); err == nil {
			return path
		}
	}
	t.Skip("Chromium is not installed")
	return ""
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

func startBrowser(t *testing.T) *browser {
	t.Helper()
	cmd := exec.Command(findChromium(t), "--headless", "--remote-debugging-pipe", "--window-size=1400,900", "--disable-gpu",
		"--disable-quic", "--no-first-run", "--disable-background-networking", "--disable-component-update", "--disable-sync",
		"--host-resolver-rules=MAP * ~NOTFOUND", "--user-data-dir="+t.TempDir())
	if os.Geteuid() == 0 {
		cmd.Args = append(cmd.Args, "--no-sandbox") // it will not start as root otherwise
	}
	theirInput, commands, err := os.Pipe()
	must(t, err)
	replies, theirOutput, err := os.Pipe()
	must(t, err)
	cmd.ExtraFiles = []*os.File{theirInput, theirOutput}
	// With a pipe for its log, Wait also waits for the browser's children, which still write to the profile.
	cmd.Stderr, cmd.WaitDelay = t.Output(), 10*time.Second
	must(t, cmd.Start())
	theirInput.Close()
	theirOutput.Close()
	watchdog := time.AfterFunc(hangLimit, func() { _ = cmd.Process.Kill() })
	t.Cleanup(func() {
		commands.Close() // which ends the browser
		_ = cmd.Wait()
		watchdog.Stop()
		replies.Close()
	})

	b := &browser{commands: commands, replies: bufio.NewReader(replies)}
	var tab struct{ TargetID, SessionID string }
	must(t, json.Unmarshal(b.call(t, "Target.createTarget", object{"url": "about:blank"}), &tab))
	must(t, json.Unmarshal(b.call(t, "Target.attachToTarget", object{"targetId": tab.TargetID, "flatten": true}), &tab))
	b.session = tab.SessionID
	for _, domain := range []string{"Page", "Runtime", "Log"} {
		b.call(t, domain+".enable", object{})
	}
	return b
}

func (b *browser) send(t *testing.T, method string, params object) {
	t.Helper()
	b.calls++
	command := object{"id": b.calls, "method": method, "params": params}
	if b.session != "" {
		command["sessionId"] = b.session
	}
	encoded, err := json.Marshal(command)
	must(t, err)
	_, err = b.commands.Write(append(encoded, 0))
	must(t, err)
}

func (b *browser) await(t *testing.T, wanted func(message) bool) message {
	t.Helper()
	for {
		encoded, err := b.replies.ReadBytes(0)
		must(t, err)
		var m message
		must(t, json.Unmarshal(encoded[:len(encoded)-1], &m))
		switch {
		case m.Error != nil:
			t.Fatalf("the browser refused a command: %s", m.Error)
		case m.Method == "Runtime.exceptionThrown", m.Method == "Log.entryAdded":
			b.complaints = append(b.complaints, string(m.Params))
		case wanted(m):
			return m
		}
	}
}

func (b *browser) call(t *testing.T, method string, params object) json.RawMessage {
	t.Helper()
	b.send(t, method, params)
	return b.await(t, func(m message) bool { return m.ID == b.calls }).Result
}

// open shows a page from a file. The test fails if the browser has any complaint about it.
func (b *browser) open(t *testing.T, page, fragment string) {
	t.Helper()
	file := filepath.Join(t.TempDir(), "report.html")
	must(t, os.WriteFile(file, []byte(page), 0o666))
	b.send(t, "Page.navigate", object{"url": (&url.URL{Scheme: "file", Path: file, Fragment: fragment}).String()})
	b.await(t, func(m message) bool { return m.Method == "Page.loadEventFired" })
	t.Cleanup(func() {
		for _, complaint := range b.complaints {
			t.Error(complaint)
		}
		b.complaints = nil
	})
}

// eval returns the value of a script's expression, as a string.
func (b *browser) eval(t *testing.T, expression string) string {
	t.Helper()
	var reply struct {
		Result           struct{ Value string }
		ExceptionDetails json.RawMessage
	}
	script := "(async () => String(await (" + expression + ")))()"
	must(t, json.Unmarshal(b.call(t, "Runtime.evaluate", object{"expression": script, "awaitPromise": true}), &reply))
	if reply.ExceptionDetails != nil {
		t.Fatalf("%s: %s", expression, reply.ExceptionDetails)
	}
	return reply.Result.Value
}

func (b *browser) want(t *testing.T, expression, want string) {
	t.Helper()
	if got := b.eval(t, expression); got != want {
		t.Errorf("%s is %q, want %q", expression, got, want)
	}
}

// texts is an expression for the text of each element that a selector matches.
func texts(selector string) string {
	return "[...document.querySelectorAll(`" + selector + "`)].map((e) => e.textContent).join('|')"
}

var keyCodes = map[string]int{"Tab": 9, "Enter": 13, "End": 35, "ArrowRight": 39, "ArrowDown": 40}

// press presses named keys, and types any other text.
func (b *browser) press(t *testing.T, inputs ...string) {
	t.Helper()
	stroke := func(key, text string) {
		for _, kind := range []string{"keyDown", "keyUp"} {
			b.call(t, "Input.dispatchKeyEvent", object{"type": kind, "key": key, "text": text, "windowsVirtualKeyCode": keyCodes[key]})
		}
	}
	for _, input := range inputs {
		switch {
		case input == "Enter":
			stroke(input, "\r")
		case keyCodes[input] != 0:
			stroke(input, "")
		default:
			for _, r := range input {
				stroke(string(r), string(r))
			}
		}
	}
}
