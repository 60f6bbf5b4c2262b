"""Usage: make_projects.py FOLDER FILES. Writes three applications of that many source files each, the same on every run.

angular/    AngularJS with angular-gettext: half views, half controllers
react/      React with i18next: half components (.tsx), half services (.ts)
translate/  AngularJS with angular-translate: views, and catalogs in five languages with three keys for each view
"""

import json
import random
import sys
from pathlib import Path

WORDS = (
    "account address amount archive basket booking change choose close comment confirm contact create customer delete delivery "
    "details draft edit export file filter invoice item list message name note open order payment price print product profile "
    "receipt report review save search select send settings share status summary task team total update upload view"
).split()
LANGUAGES = ["de", "es", "fr", "it"]
chance = random.Random(1)


def sentence() -> str:
    return " ".join(chance.choices(WORDS, k=chance.randint(2, 9))).capitalize()


def write(path: Path, text: str) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_text(text, encoding="utf-8")


def layout() -> str:
    """Markup without messages, which is most of any view."""
    return "".join(
        f"""  <div class="row {word}" ng-if="vm.{word}.visible" ng-class="{{ active: vm.selected === vm.{word} }}">
    <a class="btn btn-default" ng-href="#/{word}/{{{{ vm.{word}.id }}}}" ng-click="vm.select(vm.{word}, $event)">
      <i class="icon icon-{word}"></i> <span class="label">{{{{ vm.{word}.name }}}}</span>
    </a>
  </div>
"""
        for word in chance.sample(WORDS, 8)
    )


def logic(typed: bool) -> str:
    """Functions without messages, which are most of any script."""
    parameters = "items: Array<Item>, limit: number" if typed else "items, limit"
    return "".join(
        f"""
// Keeps the newest {word} entries that the user may see.
function {word}Entries({parameters}) {{
  const matching = items.filter((item) => item.kind === '{word}' && /^[a-z]+-\\d+$/.test(item.id));
  const total = matching.reduce((sum, item) => sum + item.size / 1024, 0);
  return {{ total, url: `/api/{word}?limit=${{limit}}`, entries: matching.slice(0, limit) }};
}}
"""
        for word in chance.sample(WORDS, 8)
    )


def angular(folder: Path, number: int) -> None:
    write(folder / f"view{number}.html", f"""<section>
  <h1 translate>{sentence()}</h1>
  <p translate translate-comment="Shown once">{sentence()} <b>{{{{vm.name}}}}</b></p>
{layout()}  <input type="text" ng-model="vm.query" placeholder="{{{{'{sentence()}' | translate}}}}">
  <span translate translate-n="vm.count" translate-plural="{{{{$count}}}} in list {number}">One in list {number}</span>
  <button translate translate-context="Button">{chance.choice(WORDS)}</button>
</section>
""")
    write(folder / f"controller{number}.js", f"""{logic(typed=False)}
angular.module('app').controller('Controller{number}', function ($scope, gettext, gettextCatalog) {{
  /// The title of the page
  $scope.title = gettext('{sentence()}');
  $scope.done = () => gettextCatalog.getString('{sentence()}');
  $scope.left = (n) => gettextCatalog.getPlural(n, 'One left of {number}', '{{{{$count}}}} left of {number}', {{}});
}});
""")


def react(folder: Path, number: int) -> None:
    rows = "".join(
        f"""      <li className="row {word}" onClick={{() => select(props.{word})}}>
        {{props.{word} && <Link to={{`/{word}/${{props.{word}.id}}`}}>{{props.{word}.name}}</Link>}}
      </li>
"""
        for word in chance.sample(WORDS, 10)
    )
    write(folder / f"Page{number}.tsx", f"""import {{ Trans, useTranslation }} from 'react-i18next';

export function Page{number}(props: Props) {{
  const {{ t }} = useTranslation('app', {{ keyPrefix: 'page{number}' }});
  const [selected, select] = useState<Item | null>(null);
  return (
    <ul title={{t('title', '{sentence()}')}}>
{rows}      <li>{{selected ? t('chosen', '{sentence()}') : t('empty', '{sentence()}')}}</li>
      <li>{{t('items', {{ count: props.count, defaultValue_one: 'One item', defaultValue_other: '{{{{count}}}} items' }})}}</li>
      <Trans i18nKey="help{number}" ns="app">{sentence()} <strong>now</strong></Trans>
    </ul>
  );
}}
""")
    write(folder / f"service{number}.ts", f"""import i18next from 'i18next';
{logic(typed=True)}
export const saved{number} = (): string => i18next.t('app:service{number}.saved', '{sentence()}');
export const failed{number} = (): string => i18next.t('service{number}.failed', {{ ns: 'app', defaultValue: '{sentence()}' }});
""")


def translate(folder: Path, count: int) -> None:
    texts: dict[str, str] = {}
    for number in range(count):
        prefix = f"VIEW_{number:05}"
        texts |= {f"{prefix}_HINT": sentence(), f"{prefix}_TEXT": f"{sentence()} <b>{{{{name}}}}</b>", f"{prefix}_TITLE": sentence()}
        write(folder / "views" / f"part{number // 50}" / f"view{number}.html", f"""<section>
  <h1 translate="{prefix}_TITLE"></h1>
{layout()}  <p>{{{{ '{prefix}_TEXT' | translate }}}}</p>
  <input type="text" title="{{{{ '{prefix}_HINT' | translate }}}}">
</section>
""")

    write(folder / "i18n" / "en.json", json.dumps(texts, indent="\t"))
    for language in LANGUAGES:
        write(folder / "i18n" / f"{language}.json", json.dumps({key: f"{language} {text}" for key, text in texts.items()}, indent="\t"))

    # angular-translate-quality checks house style by default, so Koine is asked to as well.
    style = {"keyPattern": "[A-Z0-9_]+", "keyOrder": "alphabetical", "indent": "tab", "rules": {"trailing-whitespace": "error"}}
    write(folder / "koine.json", json.dumps({"check": style | {"failOn": "warning"}}))


root, files = Path(sys.argv[1]), int(sys.argv[2])
for index in range(files // 2):
    angular(root / "angular" / f"part{index // 25}", index)
    react(root / "react" / f"part{index // 25}", index)
translate(root / "translate", files)
