#!/usr/bin/env bash
# Usage: unshare --net one-node-slurm.sh FOLDER. Keeps a Slurm of one node, on a loopback of its own, up
# until its input ends. It prints "ready" once jobs can be submitted.
set -eu
folder=$1
host=$(hostname -s)
ip link set lo up
ip address add 127.0.0.2/8 dev lo
mkdir "$folder/state" "$folder/spool"
export SLURM_CONF=$folder/slurm.conf
cat >"$SLURM_CONF" <<CONF
ClusterName=test
SlurmUser=root
SlurmctldHost=$host(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$folder/munge.sock
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU_Memory
SlurmdParameters=config_overrides
SchedulerParameters=batch_sched_delay=0,sched_interval=1
DefMemPerCPU=512
StateSaveLocation=$folder/state
SlurmdSpoolDir=$folder/spool
SlurmctldPidFile=$folder/slurmctld.pid
SlurmdPidFile=$folder/slurmd.pid
NodeName=$host NodeAddr=127.0.0.1 CPUs=2 RealMemory=4096
PartitionName=main Nodes=ALL Default=YES State=UP
CONF

daemons=()
trap 'scancel --user=root || true; kill "${daemons[@]}"; wait' EXIT
start() {
  "$@" >"$folder/$1.log" 2>&1 &
  daemons+=($!)
}
await() {
  for _ in $(seq 300); do "$@" && return; sleep 0.1; done
  tail "$folder"/*.log >&2
  return 1
}
is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }

mungekey --keyfile "$folder/munge.key"
start munged --foreground --force --key-file "$folder/munge.key" --socket "$folder/munge.sock" \
  --pid-file "$folder/munge.pid" --seed-file "$folder/munge.seed"
await test -S "$folder/munge.sock"
start slurmctld -D
start slurmd -D
await is_idle
echo ready
cat >/dev/null
