# Sourced after common.sh: packs the checkout into $feed, and offers a user's project that takes the library from there.
feed=$scratch/feed
version=$(dotnet msbuild src/Variates -getProperty:Version)
dotnet pack -warnaserror -v quiet -p:PackageOutputPath="$feed"

from_source tests/Variates.Consumer tour >"$scratch/tour"
[[ -s $scratch/tour ]] || fail "The tour of the library printed nothing."

# as_user ARGUMENT...: dotnet outside the checkout, with a new cache, which can hold no stale copy of this version.
as_user() {
  (cd "$scratch" && NUGET_PACKAGES=$scratch/cache dotnet "$@")
}

# check_consumer NAME OPTION...: publishes the project to $scratch/NAME/out, with no warning and the source's bits.
check_consumer() {
  local folder=$scratch/$1
  mkdir "$folder"
  cp tests/Variates.Consumer/*.{cs,csproj} "$folder"
  as_user publish "$folder" -o "$folder/out" -warnaserror -v quiet \
    -p:RestoreAdditionalProjectSources="$feed" -p:VariatesVersion="$version" "${@:2}"
  cmp "$feed/Variates.$version.nupkg" "$scratch/cache/variates/$version/variates.$version.nupkg"
  "$folder/out/Variates.Consumer" tour | diff "$scratch/tour" -
  echo "$1: all $(wc -l <"$scratch/tour") results have the same bits."
}
