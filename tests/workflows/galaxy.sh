# shellcheck shell=bash
# A Galaxy with the upload tools and ours, and its state under $STATE. Needs isolate.sh.

GALAXY_URL=http://127.0.0.1:8080

start_galaxy() {
    local home=$STATE/galaxy venv=$VENVS/galaxy bundled
    bundled=$(echo "$venv"/lib/python*/site-packages/galaxy/tools/bundled)
    GALAXY_ADMIN_KEY=$(od -An -N16 -tx1 /dev/urandom | tr -d ' ')
    mkdir "$home"

    cat >"$home/tools.xml" <<END
<toolbox>
    <tool file="$bundled/data_source/upload.xml"/>
    <tool file="$ROOT/workflows/galaxy/wscs.xml"/>
</toolbox>
END
    echo '<tables/>' >"$home/tables.xml"
    cat >"$home/galaxy.yml" <<END
galaxy:
  data_dir: $home/data
  managed_config_dir: $home/config
  tool_config_file: $home/tools.xml
  bootstrap_admin_api_key: "$GALAXY_ADMIN_KEY"
  log_level: INFO
  enable_celery_tasks: false
  # Puts each job's command line in the test report.
  expose_dataset_path: true
  # Nothing that would fetch from another host.
  tool_data_table_config_path: $home/tables.xml
  enable_old_display_applications: false
  conda_auto_init: false
  conda_auto_install: false
  dependency_resolvers: [{type: galaxy_packages}]
  enable_mulled_containers: false
  involucro_auto_init: false
  biotools_use_api: false
  enable_tool_shed_check: false
  tool_training_recommendations: false
  gtn_database_refresh_interval: 0
  job_config:
    runners:
      local: {load: "galaxy.jobs.runners.local:LocalJobRunner", workers: 2}
    execution:
      default: local
      environments:
        local:
          runner: local
          local_slots: 2
          env: [{name: GALAXY_MEMORY_MB, value: "200"}]
END
    (
        cd "$home" || exit
        # Each job imports Galaxy anew, which takes half a minute without cached bytecode.
        unset PYTHONDONTWRITEBYTECODE
        PATH=$venv/bin:$PATH GALAXY_CONFIG_FILE=$home/galaxy.yml VIRTUAL_ENV=$venv \
            exec uvicorn --host 127.0.0.1 --port 8080 --no-access-log \
            --factory galaxy.webapps.galaxy.fast_factory:factory
    ) >"$home/log" 2>&1 &
    local server=$!
    wait_until 600 galaxy_settled $server
    galaxy_answers || fail "Galaxy did not start: $(tail -n 40 "$home/log")"
}

galaxy_answers() { curl --silent --fail --output /dev/null "$GALAXY_URL/api/version"; }

galaxy_settled() { galaxy_answers || ! kill -0 "$1" 2>/dev/null; }
