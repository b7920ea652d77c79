# shellcheck shell=bash
# A one-node Slurm with its own munge key, configuration and state. Needs isolate.sh.

start_slurm() {
    local home=$STATE/slurm
    mkdir -p "$home/controller" "$home/node"
    # SLURM_CONF would not do: Snakemake hides it from srun, which would then ask DNS for a server.
    mount --bind "$home" /etc/slurm || fail "cannot mount on /etc/slurm"
    unset "${!SLURM_@}" "${!SBATCH_@}"
    PATH=$PATH:/usr/sbin

    # The node claims more than it may have, so that any machine can run two jobs at once.
    cat >"$home/slurm.conf" <<END
ClusterName=wscs
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$home/munge.socket
StateSaveLocation=$home/controller
SlurmdSpoolDir=$home/node
SlurmctldPidFile=$home/slurmctld.pid
SlurmdPidFile=$home/slurmd.pid
AccountingStorageType=accounting_storage/none
JobCompType=jobcomp/filetxt
JobCompLoc=$home/completed
MailProg=/bin/true
MpiDefault=none
ProctrackType=proctrack/linuxproc
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SchedulerParameters=batch_sched_delay=0
SlurmdParameters=config_overrides
MinJobAge=3600
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=16000
PartitionName=test Nodes=localhost Default=YES State=UP
END

    mungekey --create --keyfile="$home/munge.key"
    chmod a+x "$STATE" # munged insists that anyone can reach its socket
    munged --foreground --key-file="$home/munge.key" --socket="$home/munge.socket" \
        --pid-file="$home/munge.pid" --seed-file="$home/munge.seed" >"$home/munged.log" 2>&1 &
    wait_until 30 test -S "$home/munge.socket" || fail "munged: $(<"$home/munged.log")"
    slurmctld -D >"$home/slurmctld.log" 2>&1 &
    slurmd -D >"$home/slurmd.log" 2>&1 &
    wait_until 90 node_is_idle || fail "Slurm did not start: $(tail -n 20 "$home"/*.log)"
}

node_is_idle() { [[ $(sinfo --noheader --format=%t 2>/dev/null) == idle ]]; }
