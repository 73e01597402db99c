// Runs the test file that docs/guides/testing.md prints.
import '../../stories/guides/examples/invite.test';
