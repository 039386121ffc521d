package publish

import (
	"context"
	"encoding/json"
	"fmt"
	"os"

	"github.com/ropgen/ropgen/generator/config"
)

// ciJob returns the repository whose job this is, or "" outside GitHub Actions and GitLab CI.
// attests says that npm adds provenance unasked if it publishes as a trusted publisher here.
func ciJob() (repository string, attests bool) {
	switch {
	case os.Getenv("GITHUB_ACTIONS") != "":
		var event struct{ Repository struct{ Visibility string } }
		content, _ := os.ReadFile(os.Getenv("GITHUB_EVENT_PATH"))
		isPublic := json.Unmarshal(content, &event) == nil && event.Repository.Visibility == "public"
		return os.Getenv("GITHUB_SERVER_URL") + "/" + os.Getenv("GITHUB_REPOSITORY"), isPublic && os.Getenv("ACTIONS_ID_TOKEN_REQUEST_URL") != ""
	case os.Getenv("GITLAB_CI") != "":
		return os.Getenv("CI_PROJECT_URL"), os.Getenv("CI_PROJECT_VISIBILITY") == "public" && os.Getenv("SIGSTORE_ID_TOKEN") != ""
	default:
		return "", false
	}
}

// checkProvenance fails if npm will attach provenance and the package names another repository than this job's. The
// registry would refuse that too, but only after the other languages were published with the wrong repository.
func (p *npmPublisher) checkProvenance(ctx context.Context) error {
	repository, attests := ciJob()
	if repository == "" || repositoryName(repository) == repositoryName(p.pkg.Repository) {
		return nil
	}
	asked, err := p.setting(ctx, "provenance")
	if err != nil {
		return err
	}
	declined := os.Getenv("NPM_CONFIG_PROVENANCE") == "false" || os.Getenv("npm_config_provenance") == "false"
	unasked := attests && !declined && p.target.Access != "restricted" && os.Getenv("NPM_TOKEN") == ""
	if asked != "true" && !unasked {
		return nil
	}
	return fmt.Errorf("npm's provenance needs repository to be %s, which runs this job, but it is %q; "+
		"set it in %s and generate again, or set NPM_CONFIG_PROVENANCE=false", repository, p.pkg.Repository, config.FileName)
}
